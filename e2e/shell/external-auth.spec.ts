import { expect, test } from '@playwright/test';
import { startFort, type TestFort } from 'workfort/testing';
import { expectAccessible } from '../support/browser.ts';
import { type ExternalAuth, startExternalAuth } from '../support/external-auth.ts';
import { fillSignIn } from './fixtures.ts';
import { remote, SampleService } from './sample-service.ts';

const PASSWORD = 'a sample password';
const tasks = new SampleService(remote('tasks'));
let auth: ExternalAuth;
let fort: TestFort;

test.beforeAll(async () => {
  [auth] = await Promise.all([startExternalAuth(), tasks.start()]);
  await auth.addUser('user', PASSWORD);
  fort = await startFort({ auth: { url: auth.url, recheck: '1s' }, services: [{ url: tasks.url }], users: [] });
});
test.afterAll(() => Promise.all([fort.stop(), auth.stop(), tasks.stop()]));

test('an auth outage shows a message and never redirects, on an open page and on a new one', async ({
  page,
  context,
}) => {
  const address = `${fort.url}tasks/today?x=1`;
  await page.goto(address);
  await fillSignIn(page, 'user@example.com', PASSWORD);
  await expect(page.getByText('Tasks at /today')).toBeVisible();

  await auth.stop();
  await expect(async () => {
    await page.getByRole('button', { name: 'Load tasks' }).click();
    await expect(page.getByText('The sign-in service is unavailable')).toBeVisible({ timeout: 500 });
  }).toPass();
  const fresh = await context.newPage();
  await fresh.goto(address);
  await expect(fresh.getByText('The sign-in service is unavailable')).toBeVisible();
  await expectAccessible(fresh);
  expect([page.url(), fresh.url()]).toEqual([address, address]);

  await auth.resume();
  await expect(fresh.getByText('Tasks at /today')).toBeVisible();
  await expect(page.locator('wf-banner')).toHaveCount(0);
  expect([page.url(), fresh.url()]).toEqual([address, address]);
});
