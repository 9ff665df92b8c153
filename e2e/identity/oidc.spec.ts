import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { pipeline } from 'node:stream';
import { test as base, expect } from '@playwright/test';
import { freePort, startFort } from 'workfort/testing';
import { startProvider } from './provider.ts';

const test = base.extend({
  /** A fort without passwords, whose `public_url` is a relay in front of the address that it listens on. */
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern
    async ({}, use) => {
      const port = await freePort();
      const relay = createServer((socket) => pipeline(socket, connect(port, '127.0.0.1'), socket, () => {}));
      await once(relay.listen(0, '127.0.0.1'), 'listening');
      const publicUrl = `http://localhost:${relay.address().port}`;
      const url = `${publicUrl}/forts/test`;
      const provider = await startProvider([url]);
      provider.people.sam = { name: 'Sample User', email: 'sam@example.com', email_verified: true };
      const forts = { test: { auth: { oidc: provider.settings, passwords: false } } };
      const fort = await startFort({ port, users: [], config: { public_url: publicUrl, forts } });
      await use({ url, listenUrl: `http://127.0.0.1:${port}/forts/test`, provider, fort });
      await Promise.all([fort.stop(), provider.stop()]);
      relay.close();
    },
    { scope: 'worker' },
  ],
});

const begin = (page) => page.getByRole('link', { name: 'Continue with single sign-on' }).click();
const userMenu = (page) => page.getByRole('button', { name: 'User menu: Sample User' });

async function finish(page) {
  await page.getByLabel('Account').fill('sam');
  await page.getByRole('button', { name: 'Continue' }).click();
  await expect(userMenu(page)).toBeVisible();
}

test('the set-up link makes the first admin through the provider, and no page offers a password', async ({
  page,
  site,
}) => {
  await page.goto(/http\S+setup\?token=\w+/.exec(site.fort.logs())[0]);
  await expect(page.getByLabel('Password')).toHaveCount(0);
  await begin(page);
  await finish(page);
  expect((await (await page.request.get(`${site.url}/api/session`)).json()).admin).toBe(true);

  await page.goto(`${site.url}/admin/users`);
  await page.getByRole('button', { name: 'New user' }).click();
  await page.getByLabel('Username').fill('colleague');
  await page.getByRole('textbox', { name: 'Email' }).fill('colleague@example.com');
  await expect(page.getByLabel('Password')).toHaveCount(0);
  await page.getByRole('button', { name: 'Create user' }).click();
  await expect(page.getByRole('button', { name: 'Delete' })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Reset password' })).toHaveCount(0);
});

test('two tabs at the provider at once each return to their own deep link', async ({ context, site }) => {
  const links = [`${site.url}/account?tab=a%26b&x=1#one`, `${site.url}/notes/x%2Fy?q=2#two`];
  const tabs = [await context.newPage(), await context.newPage()];
  for (const [index, tab] of tabs.entries()) {
    await tab.goto(links[index]);
    await begin(tab);
    await expect(tab.getByLabel('Account')).toBeVisible();
  }
  for (const [index, tab] of tabs.entries()) {
    await finish(tab);
    expect(tab.url()).toBe(links[index]);
  }
  expect(await tabs[0].evaluate(() => document.cookie)).toBe('');
});

test('a sign-in begun at the listen address ends at public_url', async ({ page, site }) => {
  await page.goto(`${site.listenUrl}/?from=listen`);
  await begin(page);
  await finish(page);
  expect(page.url()).toBe(`${site.url}/?from=listen`);
});

test("signing out at the provider signs out that browser's open page, and no other", async ({
  browser,
  page,
  site,
}) => {
  const elsewhere = await browser.newPage();
  for (const tab of [page, elsewhere]) {
    await tab.goto(`${site.url}/`);
    await begin(tab);
    await finish(tab);
  }
  const atProvider = await page.context().newPage();
  await atProvider.goto(`${site.provider.issuer}/session/end`);
  await atProvider.getByRole('button', { name: 'Sign out' }).click();
  await expect.poll(() => site.provider.logoutTokens).toHaveLength(1);
  const body = new URLSearchParams({ logout_token: site.provider.logoutTokens[0] });
  const answer = await fetch(`${site.listenUrl}/api/auth/v1/oidc/backchannel-logout`, { method: 'POST', body });
  expect(answer.status).toBe(200);

  await expect(page).toHaveURL(/\/login/);
  expect((await elsewhere.request.get(`${site.url}/api/session`)).status()).toBe(200);
  await elsewhere.close();
});

test('a provider that is down or says no gets a message, and the next try keeps the link', async ({ page, site }) => {
  await page.goto(`${site.url}/?kept=1#too`);
  await site.provider.stop();
  await begin(page);
  await expect(page.getByText('The identity provider cannot be reached')).toBeVisible();
  await site.provider.resume();
  await begin(page);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText('The identity provider did not let you in')).toBeVisible();
  await begin(page);
  await finish(page);
  expect(page.url()).toBe(`${site.url}/?kept=1#too`);
});
