import { startFort } from 'workfort/testing';
import { navLink, openLive } from '../shell/fixtures.ts';
import { expectAccessible, expectNoOverflow } from '../support/browser.ts';
import { startExternalAuth } from '../support/external-auth.ts';
import { act, button, expect, field, heading, MARKUP, row, submit, tab, test } from './fixtures.ts';
import { EXTERNAL_GROUPS } from './support.ts';

async function expectSound(page, title) {
  await expect(heading(page)).toContainText(title);
  await expect(page.locator('main wf-skeleton')).toHaveCount(0);
  expect(await page.title()).toContain(title);
  await expectAccessible(page);
  await expectNoOverflow(page);
}

const PAGES = {
  Apps: { item: 'Notes', dialog: 'Register app' },
  Users: { item: MARKUP, dialog: 'New user' },
  Groups: { item: 'editors' },
  'API keys': { dialog: 'New API key' },
  'Signing keys': { dialog: 'Replace all keys' },
  Audit: {},
};

for (const [title, { item, dialog }] of Object.entries(PAGES)) {
  test(`${title}: titled, focused on arrival, accessible and narrow enough`, async ({ page }) => {
    await page.goto('admin/explain');
    await tab(page, new RegExp(`^${title}$`)).press('Enter');
    await expect(page.getByRole('main')).toBeFocused();
    await expectSound(page, title);
    if (dialog) {
      await button(page, dialog).press('Enter');
      await expect(page.getByRole('dialog')).toBeVisible();
      await expectAccessible(page);
      await page.keyboard.press('Escape');
      await expect(button(page, dialog)).toBeFocused();
    }
    if (item) {
      await page.getByRole('searchbox').fill(item);
      await page.getByRole('table').getByRole('link', { name: item }).press('Enter');
      await expectSound(page, item);
      await expect(page.getByRole('main')).toBeFocused();
    }
  });
}

test('so are an explanation and the account page', async ({ page }) => {
  await page.goto('admin/explain?user=marked&service=notes');
  await expectSound(page, 'Explain access');
  await page.goto('account');
  await expectSound(page, 'Account');
});

test('the pages load only when opened, and never for a plain user', async ({ page, visitor }) => {
  const isLoaded = (someone) => someone.evaluate(() => customElements.get('wf-admin-list') !== undefined);
  await openLive(page, '');
  expect(await isLoaded(page)).toBe(false);
  await navLink(page, 'Admin').click();
  await expect(heading(page)).toHaveText('Apps');
  expect(await isLoaded(page)).toBe(true);

  const editor = await visitor('editor');
  await editor.goto('admin/users');
  await expect(heading(editor)).toHaveText('Page not found');
  expect(await isLoaded(editor)).toBe(false);
});

test('an outage loses no form, a failed page retries, and an unknown address says so', async ({ page }) => {
  await page.goto('admin/groups');
  await button(page, 'New group').click();
  await page.route('**/_/admin/**', (route) => route.abort());
  await submit(page, 'Create group', { Name: 'patient' });
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('cannot be reached');
  await expect(field(page, 'Name')).toHaveValue('patient');
  await button(page, 'Cancel').click();
  await tab(page, 'Users').click();
  await button(page, 'Retry').waitFor();
  await page.unrouteAll();
  await button(page, 'Retry').click();
  await expect(row(page, 'Sample Admin')).toBeVisible();

  for (const path of ['admin/users/nobody', 'admin/constructor']) {
    await page.goto(path);
    await expect(page).toHaveTitle(/^Page not found/);
  }
});

test('with an external auth service, its remote lists the users, and groups go by name', async ({ browser }) => {
  const user = { username: 'admin', password: 'a sample password' };
  const files = new Map();
  const intercept = ({ url }, res) => {
    const file = files.get(url.split('?')[0]);
    return file && Boolean(res.setHeader('content-type', 'text/javascript').end(file));
  };
  const auth = await startExternalAuth({ options: EXTERNAL_GROUPS, intercept });
  await using cleanUp = new AsyncDisposableStack();
  cleanUp.defer(() => auth.stop());
  await auth.addUser(user.username, user.password);
  const fort = await startFort({ auth: { url: auth.url, tokens: 'fort' }, users: [] });
  cleanUp.defer(() => fort.stop());
  const page = cleanUp.use(await browser.newPage({ baseURL: fort.url }));
  await fort.signIn(page, user);

  await page.goto('admin/users');
  await expect(heading(page)).toHaveText('Users are managed elsewhere');
  const manifest = JSON.stringify({ name: 'auth', label: 'People', route: '/people' });
  const module = `{ manifest: ${manifest}, default: () => new Text('Its own list of people') }`;
  files.set('/ui/remoteEntry.js', `export const init = () => {}, get = async () => () => (${module});`);
  files.set('/ui/health', manifest);
  await expect(page.getByText('Its own list of people')).toBeVisible();
  await expect(page).toHaveTitle(/^Users/);
  await tab(page, 'Agents').click();
  await act(page, 'New agent', 'Create agent', { Username: 'robot' });
  await expect(heading(page)).toHaveText('robot');

  await tab(page, 'Apps').click();
  await act(page, 'Register app', 'Register', { Name: 'handbook' });
  await field(page, 'Who may use it').selectOption('Only the groups mapped below');
  await button(page, 'Add mapping').click();
  await field(page, 'Group 1').fill('staff');
  await field(page, 'Role 1').fill('reader');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Access saved')).toBeVisible();
  await page.getByRole('link', { name: "Explain someone's access" }).click();
  await field(page, 'Someone in the groups').fill('staff');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Allowed, with the role reader')).toBeVisible();

  await page.goto('account');
  await expect(page.getByText("kept by this fort's external auth service")).toBeVisible();
  await expect(page.getByRole('main').getByRole('button')).toHaveCount(0);
});
