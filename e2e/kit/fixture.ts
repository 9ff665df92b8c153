import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import manifest from '../../packages/ui/custom-elements.json' with { type: 'json' };
import { watchProblems } from '../support/browser.ts';

export const ELEMENTS = manifest.modules[0].declarations;
export const TAGS = [...ELEMENTS.map(({ tagName }) => tagName), 'wf-modal'];

const BUILT = join(import.meta.dirname, 'dist');
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/**
 * `show(markup)` puts markup on a page that holds only the built kit, and waits for its elements. `events()` gives the
 * `wf-*` events that have bubbled to the document since the last call. A test fails on any error in the console, and
 * on any of `warnings` that it has not taken out.
 */
export const test = base.extend({
  // One context for all of a worker's tests: the page keeps no state, and a new context is the slowest part of a test.
  sharedContext: [
    async ({ browser }, use) => use(await browser.newContext({ reducedMotion: 'reduce' })),
    { scope: 'worker' },
  ],
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  warnings: ({}, use) => use([]),
  page: async ({ sharedContext, warnings }, use) => {
    const page = await sharedContext.newPage();
    const problems = watchProblems(page);
    page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
    await page.route('**/*', async (route) => {
      const { pathname } = new URL(route.request().url());
      await route.fulfill({ body: await readFile(join(BUILT, pathname)), contentType: TYPES[extname(pathname)] });
    });
    await page.goto('http://localhost/index.html');
    await use(page);
    await page.close();
    expect([...problems, ...warnings]).toEqual([]);
  },
  show: ({ page }, use) =>
    use((markup) =>
      page.evaluate(async (html) => {
        const main = document.querySelector('main');
        main.innerHTML = html;
        await Promise.all(
          [...main.querySelectorAll(':not(:defined)')].map((el) => customElements.whenDefined(el.localName)),
        );
      }, markup),
    ),
  events: ({ page }, use) => use(() => page.evaluate(() => window.heard.splice(0))),
});

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

export { expect };
