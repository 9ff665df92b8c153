import { test as base, expect } from '@playwright/test';
import { startFort } from 'workfort/testing';
import { watchProblems } from '../support/browser.ts';
import { startUpstream } from '../support/upstream.ts';

export { expect };

export const MARKUP = '<img src=x onerror=alert(1)>';

/** One fort for each worker, in which tests keep to names of their own. `page` is an admin's, and must log no error. */
export const test = base.extend({
  fort: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const notes = await startUpstream('notes', { label: 'Notes' });
      const rival = await startUpstream('rival', { label: 'Rival', route: '/notes' });
      const roles = [
        { group: 'editors', role: 'writer' },
        { group: 'everyone', role: 'reader' },
      ];
      const fort = await startFort({
        services: [{ name: 'notes', route: '/notes', url: notes.url, roles }, { url: rival.url }],
        users: [
          { username: 'admin', admin: true },
          { username: 'editor', groups: ['editors'] },
          { username: 'marked', displayName: MARKUP + 'x'.repeat(60), groups: ['editors'] },
        ],
      });
      await use(fort);
      await Promise.all([fort, notes, rival].map((server) => server.stop()));
    },
    { scope: 'worker' },
  ],
  baseURL: ({ fort }, use) => use(fort.url),
  page: async ({ page, fort }, use) => {
    const problems = watchProblems(page);
    await fort.signIn(page, 'admin');
    await use(page);
    expect(problems).toEqual([]);
  },
  /** Calls the admin API, to arrange what a test is not about. */
  api: ({ page }, use) =>
    use(async (route, data) => {
      const [method, path] = route.split(' ');
      const response = await page.request.fetch(`_/admin${path}`, { method, data });
      await expect(response).toBeOK();
      return response.status() === 204 ? undefined : response.json();
    }),
  /** Starts a service that lasts as long as the test. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  service: async ({}, use) => {
    const started = [];
    await use(async (name, label) => started[started.push(await startUpstream(name, { label })) - 1]);
    await Promise.all(started.map((service) => service.stop()));
  },
  /** Signs someone in, in a browser of their own. */
  visitor: async ({ browser, fort }, use) => {
    const pages = [];
    await use(async (user) => {
      const page = await browser.newPage({ baseURL: fort.url });
      pages.push(page);
      await fort.signIn(page, user);
      return page;
    });
    await Promise.all(pages.map((page) => page.close()));
  },
});

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const field = (page, name) => page.getByLabel(name, { exact: true }).and(page.locator('input, select'));
export const heading = (page) => page.getByRole('heading', { level: 1 });
export const region = (page, name) => page.getByRole('region', { name, exact: true });
export const row = (scope, text) => scope.getByRole('row').filter({ hasText: text });
export const tab = (page, name) => page.getByRole('navigation', { name: 'Admin' }).getByRole('link', { name });

/** Fills in the open dialog by label, and presses its button. */
export async function submit(page, verb, values = {}) {
  const dialog = page.getByRole('dialog');
  for (const [label, value] of Object.entries(values)) await field(page, label).fill(value);
  await button(dialog, verb).press('Enter');
}

/** Presses a button, and goes through the dialog that it opens. */
export async function act(page, opener, verb, values) {
  await button(page, opener).click();
  await submit(page, verb, values);
  await expect(page.getByRole('dialog')).toBeHidden();
}

/** Checks that a field has the focus, is described by this error, and still holds what was typed. */
export async function expectRefused(input, message, typed) {
  await expect(input).toHaveAccessibleDescription(message);
  await expect(input).toHaveAttribute('aria-invalid', 'true');
  await expect(input).toBeFocused();
  await expect(input).toHaveValue(typed);
}
