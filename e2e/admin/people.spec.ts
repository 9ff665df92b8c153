import { openLive } from '../shell/fixtures.ts';
import { act, button, expect, expectRefused, field, heading, region, row, submit, test } from './fixtures.ts';

const PASSWORD = 'a sample password';
const statusOf = async (page) => (await page.request.get('api/session')).status();

test('a user is created, reset, signed out, disabled and deleted', async ({ page, visitor }) => {
  await page.goto('admin/users');
  await button(page, 'New user').click();
  await submit(page, 'Create user', { Username: 'editor', Email: 'hire@example.com', Password: PASSWORD });
  await expectRefused(field(page, 'Username'), /is taken/, 'editor');
  await submit(page, 'Create user', { Username: 'hire' });
  await expect(heading(page)).toHaveText('hire');

  const first = await visitor({ username: 'hire', password: PASSWORD });
  await act(page, 'Reset password', 'Reset password', { 'New password': 'another password' });
  await expect.poll(() => statusOf(first)).toBe(401);

  const second = await visitor({ username: 'hire', password: 'another password' });
  await openLive(second, '');
  await page.reload();
  await region(page, 'Sessions').getByRole('button', { name: 'Revoke the session' }).click();
  await submit(page, 'Revoke');
  await expect(second).toHaveURL(/\/login/);
  await expect(page.getByText('Not signed in anywhere')).toBeVisible();

  await act(page, 'Disable', 'Disable');
  await expect(button(page, 'Enable')).toBeFocused();
  await expect(visitor({ username: 'hire', password: 'another password' })).rejects.toThrow('ACCOUNT_DISABLED');
  await act(page, 'Delete', 'Delete');
  await expect(row(page, 'Sample Editor')).toBeVisible();
  await expect(row(page, 'hire')).toBeHidden();
});

test('a demoted admin loses the page and its dialog, and the last admin stays', async ({ page, api, visitor }) => {
  await api('POST /users', { username: 'deputy', email: 'deputy@example.com', password: PASSWORD, admin: true });
  const deputy = await visitor({ username: 'deputy', password: PASSWORD });
  await openLive(deputy, 'admin/groups');
  await button(deputy, 'New group').click();

  for (const username of ['deputy', 'admin']) {
    await page.goto(`admin/users/${username}`);
    await button(page, 'Edit').click();
    await page.getByRole('checkbox', { name: 'Admin of this fort' }).uncheck();
    await submit(page, 'Save');
    await expect(deputy.getByRole('dialog')).toBeHidden();
  }
  await expect(heading(deputy)).toHaveText('Page not found');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('The last admin cannot be demoted');
});

test('a group is created, filled, renamed and deleted by keyboard alone', async ({ page }) => {
  const { keyboard } = page;
  async function choose(target) {
    await target.waitFor();
    for (let presses = 0; !(await target.evaluate((it) => it === document.activeElement)); presses++) {
      expect(presses, 'presses of Tab').toBeLessThan(30);
      await keyboard.press('Tab');
    }
    await keyboard.press('Enter');
  }
  async function type(label, text) {
    await expect(field(page, label)).toBeFocused();
    await keyboard.press('ControlOrMeta+A');
    await keyboard.type(text);
  }

  await page.goto('admin/groups');
  await choose(button(page, 'New group'));
  await type('Name', 'support\n');
  await expect(heading(page)).toHaveText('support');
  await expect(page.getByRole('main')).toBeFocused();

  await choose(button(page, 'Add member'));
  await type('User', 'edi');
  await expect(page.getByRole('option')).toHaveText(['editor (Sample Editor)']);
  for (const key of ['ArrowDown', 'Enter', 'Enter']) await keyboard.press(key);
  await expect(row(page, 'Sample Editor')).toBeVisible();
  await expect(button(page, 'Add member')).toBeFocused();

  await choose(button(page, 'Remove editor'));
  await expect(button(page, 'Cancel'), 'Enter alone destroys nothing').toBeFocused();
  await choose(button(page, 'Remove'));
  await expect(page.getByText('Nobody is in this group yet')).toBeVisible();

  await choose(button(page, 'Edit'));
  await type('Name', 'editors\n');
  await expectRefused(field(page, 'Name'), /editors/, 'editors');
  await type('Name', 'helpdesk\n');
  await expect(heading(page)).toHaveText('helpdesk');
  await choose(button(page, 'Delete'));
  await choose(button(page.getByRole('dialog'), 'Delete'));
  await expect(heading(page)).toHaveText('Groups');
});

test('a list searches, filters and pages on the server, and keeps that in the address', async ({ page, api }) => {
  for (let n = 10; n < 36; n++) await api('POST /users', { username: `fleet-${n}`, type: 'agent' });
  await page.goto('admin/users');
  await field(page, 'Search users').pressSequentially('fleet');
  await expect(page.getByText('1–25 of 26')).toBeVisible();
  await expect(field(page, 'Search users')).toBeFocused();
  await button(page, 'Next').click();
  await page.getByRole('link', { name: 'fleet-35' }).click();
  await expect(heading(page)).toHaveText('fleet-35');
  await page.goBack();
  await expect(page.getByText('26–26 of 26')).toBeVisible();
  await expect(field(page, 'Search users')).toHaveValue('fleet');

  await api('DELETE /users/fleet-35');
  await page.reload();
  await expect(page.getByText('1–25 of 25'), 'a page that is gone gives way to the last').toBeVisible();
  await expect(row(page, 'fleet-10')).toBeVisible();
  await field(page, 'Status').selectOption('Disabled');
  await expect(page.getByText('Nothing matches')).toBeVisible();
});

test('the account page changes name and password, and signs other browsers out', async ({ api, visitor }) => {
  const user = { username: 'member', password: PASSWORD };
  await api('POST /users', { ...user, email: 'member@example.com' });
  const [page, elsewhere] = [await visitor(user), await visitor(user)];
  await openLive(page, 'account');
  await field(page, 'Display name').fill('Renamed Member');
  await page.keyboard.press('Enter');
  await expect(button(page, 'User menu: Renamed Member')).toBeVisible();

  await expect(button(page, 'Revoke all other sessions')).toBeVisible();
  await field(page, 'Current password').fill('a wrong guess');
  await field(page, 'New password').fill('another password');
  await page.keyboard.press('Enter');
  await expectRefused(field(page, 'Current password'), /not your current password/, 'a wrong guess');
  await field(page, 'Current password').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await expect(button(page, 'Revoke all other sessions')).toBeHidden();
  await expect(field(page, 'New password')).toHaveValue('');
  await expect.poll(() => statusOf(elsewhere)).toBe(401);
  expect(await statusOf(page)).toBe(200);
});
