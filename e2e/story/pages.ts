import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { Demo } from './demo.ts';

export const noteTitle = (page: Page): Locator => page.getByRole('textbox', { name: 'Title' });
export const noteBody = (page: Page): Locator => page.getByRole('textbox', { name: 'Note', exact: true });
export const messages = (page: Page): Locator => page.getByRole('log', { name: 'Messages' });
export const button = (page: Page, name: string): Locator => page.getByRole('button', { name, exact: true });

export async function writeNote(page: Page, title: string, body: string): Promise<void> {
  await noteTitle(page).fill(title);
  await noteBody(page).fill(body);
  await button(page, 'Save').click();
  await expect(page.getByRole('listitem').filter({ hasText: title })).toBeVisible();
}

export async function say(page: Page, text: string): Promise<void> {
  const box = page.getByRole('textbox', { name: /^Message/ });
  await box.fill(text);
  await box.press('Enter');
}

type Visit = (username: string, path: string) => Promise<Page>;

/** One demo for each worker. `visit` opens a path in fort alpha, signed in, in a browser context of its own. */
export const test = base.extend<{ visit: Visit }, { demo: Demo }>({
  demo: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const demo = new Demo();
      await demo.start();
      await use(demo);
      await demo.remove();
    },
    { scope: 'worker' },
  ],
  async visit({ browser, demo }, use) {
    const pages: Page[] = [];
    const errors: Error[] = [];
    await use(async (username, path) => {
      const context = await browser.newContext({ baseURL: `${demo.origin}/forts/alpha/` });
      const data = { username, password: demo.account(username).password };
      await context.request.post('api/auth/v1/sign-in/username', { data, failOnStatusCode: true });
      const page = await context.newPage();
      pages.push(page.on('pageerror', (error) => errors.push(error)));
      await page.goto(path);
      return page;
    });
    for (const page of pages) await page.context().close();
    expect(errors).toEqual([]);
  },
});
