import { startFort } from 'workfort/testing';
import { expectAccessible, expectNoOverflow, watchProblems } from '../support/browser.ts';
import { expect, fillSignIn, openLive, test } from './fixtures.ts';

const DEEP_LINK = 'tasks/a%20b?q=1%262&q=3#row-7';

test.describe('signed out', () => {
  test.use({ isSignedIn: false });

  test('pick a fort, mistype the password, sign in, and find the other fort still closed', async ({ page, fort }) => {
    const problems = watchProblems(page);
    await page.goto('/');
    await expect(page).toHaveTitle(/Choose a fort/);
    await expectAccessible(page);
    await page.getByRole('link', { name: 'Alpha' }).click();
    await expect(page.getByLabel('Email or username')).toBeFocused();
    await fillSignIn(page, 'user@example.com', 'not the password');
    await expect(page.getByRole('alert')).toContainText(/password/i);
    await expect(page.getByLabel('Email or username')).toHaveValue('user@example.com');
    await expectAccessible(page);
    await expectNoOverflow(page);
    await page.getByLabel('Password').fill(fort.user('user').password);
    await page.keyboard.press('Enter');
    await expect(page).toHaveTitle('Home · Alpha');

    await page.getByRole('button', { name: 'switch fort' }).click();
    await page.getByRole('link', { name: 'Beta', exact: true }).click();
    await expect(page.getByRole('heading')).toHaveText('Sign in to Beta');
    expect(problems).toEqual([]);
  });

  test('a deep link survives sign-in exactly, and a return address outside the fort leads home', async ({
    page,
    fort,
  }) => {
    await page.goto(DEEP_LINK);
    await expect(page).toHaveURL(/\/forts\/alpha\/login\?/);
    await fillSignIn(page, 'user', fort.user('user').password);
    await expect(page).toHaveURL(fort.url + DEEP_LINK);
    for (const outside of [
      '//localhost:1/',
      '/\\localhost:1',
      'javascript:1',
      '/forts/alpha/../beta/',
      '/forts/alpha/api/session',
    ]) {
      await page.goto(`login?return=${encodeURIComponent(outside)}`);
      await expect(page).toHaveURL(fort.url);
    }
  });

  test('registration shows a refusal beside its field, and then returns to the deep link', async ({ page, fort }) => {
    await page.goto(DEEP_LINK);
    await page.getByRole('link', { name: 'Create an account' }).click();
    await page.getByLabel('Username', { exact: true }).fill('user');
    await page.getByLabel('Email', { exact: true }).fill('newcomer@example.com');
    await page.getByLabel('Password').fill('a long enough password');
    await page.getByRole('button', { name: 'Create account' }).click();
    await expect(page.getByLabel('Username')).toHaveAttribute('aria-invalid', 'true');
    await expect(page.getByLabel('Username')).toBeFocused();
    await expectAccessible(page);
    await page.getByLabel('Username').fill('newcomer');
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL(fort.url + DEEP_LINK);
  });

  test('the set-up link makes the first admin, who is told how to add a service', async ({ page }) => {
    const empty = await startFort({ users: [] });
    try {
      await page.goto(empty.url);
      await expect(page.getByText('This fort has no admin yet')).toBeVisible();
      await page.goto(empty.logs().match(/http\S+setup\?token=[\w-]+/)[0]);
      await page.getByLabel('Username').fill('admin');
      await page.getByLabel('Email').fill('admin@example.com');
      await page.getByLabel('Password').fill('a long enough password');
      await page.getByRole('button', { name: 'Create admin account' }).click();
      await expect(page.getByRole('link', { name: 'Register a service' })).toBeVisible();
      await expectAccessible(page);
    } finally {
      await empty.stop();
    }
  });
});

test('a 401 on a remote’s own call leads to sign-in, and back to the same URL', async ({ page, context, fort }) => {
  await openLive(page, DEEP_LINK);
  await context.clearCookies();
  await page.getByRole('button', { name: 'Load tasks' }).click();
  await expect(page.getByText('Your session has ended')).toBeVisible();
  await fillSignIn(page, 'user', fort.user('user').password);
  await expect(page).toHaveURL(fort.url + DEEP_LINK);
  await expect(page.getByText('Tasks at /a%20b')).toBeVisible();
});

test('a session that ends under an idle page leads to sign-in', async ({ page }) => {
  await openLive(page, 'plain');
  await page.request.post('api/auth/v1/sign-out', { data: {} });
  await expect(page).toHaveURL(/login\?return=%2Fforts%2Falpha%2Fplain$/);
});

test('someone who types without making a request still renews their session', async ({ page }) => {
  await page.clock.install();
  await openLive(page, 'plain');
  await page.clock.setSystemTime(Date.now() + 6 * 60_000);
  const renewal = page.waitForResponse('**/api/session');
  await page.getByLabel('Draft').press('a');
  expect((await renewal).status()).toBe(200);
});

test('a session that ends over unsaved work keeps the page until the user has signed in again', async ({
  page,
  fort,
}) => {
  await openLive(page, 'tasks');
  await page.getByLabel('Task', { exact: true }).fill('unsaved');
  await page.request.post('api/auth/v1/sign-out', { data: {} });
  await expect(page.getByText('Sign in again in a new tab')).toBeVisible();
  await fort.signIn(page, 'user');
  await expect(page.locator('wf-banner')).toHaveCount(0);
  await expect(page.getByLabel('Task', { exact: true })).toHaveValue('unsaved');
});

test('signing out reaches other tabs, and one that fails says so', async ({ page, context, fort }) => {
  const signOut = async () => {
    await page.getByRole('button', { name: 'User menu' }).click();
    await page.getByRole('button', { name: 'Sign out' }).click();
  };
  await page.route('**/sign-out', (route) => route.abort(), { times: 1 });
  await page.goto('');
  await signOut();
  await expect(page.getByText('you are still signed in')).toBeVisible();

  const other = await context.newPage();
  await openLive(other, 'plain');
  await page.bringToFront();
  await signOut();
  await expect(page).toHaveURL(`${fort.url}login`);
  await expect(other).toHaveURL(/\/login\?/);
});
