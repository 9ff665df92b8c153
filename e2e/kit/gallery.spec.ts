import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { startFort } from 'workfort/testing';
import { expectAccessible, expectNoOverflow, watchProblems } from '../support/browser.ts';

const root = join(import.meta.dirname, '../..');

test('the gallery shows every element in the shell, with no axe violation in either theme', async ({ page }) => {
  test.slow();
  const fort = await startFort({ services: [{ name: 'gallery', dir: join(root, 'services/gallery/dist') }] });
  try {
    const problems = watchProblems(page);
    await fort.signIn(page, 'user');
    await page.goto(`${fort.url}gallery/forms`);
    await expect(page.getByLabel('Project name')).toBeVisible();

    const manifest = readFileSync(join(root, 'packages/ui/custom-elements.json'), 'utf8');
    const tags = [...manifest.matchAll(/"tagName": "(.+?)"/g)].map(([, tag]) => tag);
    const missing = () =>
      page.evaluate((all) => all.filter((tag) => !document.querySelector(`.gallery ${tag}:defined`)), tags);
    await expect.poll(missing).toEqual([]);

    for (const name of ['Buttons', 'Forms', 'Feedback', 'Data', 'Navigation', 'Overlays']) {
      await page.getByRole('tab', { name }).click();
      await expectAccessible(page);
      await expectNoOverflow(page);
    }
    for (const name of ['Pick a person', 'Open a menu']) {
      await page.getByRole('button', { name }).click();
      await expectAccessible(page);
      await page.keyboard.press('Escape');
    }
    expect(problems).toEqual([]);
  } finally {
    await fort.stop();
  }
});
