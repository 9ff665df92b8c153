import { expect, navLink, openLive, test } from './fixtures.ts';

test('a server-rendered app works in its frame, with the address and history in step', async ({ page, fort }) => {
  await page.goto('wiki/pages/start');
  const frame = page.frameLocator('iframe[title="Wiki"]');
  const heading = frame.getByRole('heading');
  await expect(heading).toHaveText('Page start');
  await expect(heading).toHaveCSS('color', 'rgb(0, 0, 128)');
  await frame.getByRole('link', { name: 'Rules' }).click();
  await expect(page).toHaveURL(`${fort.url}wiki/pages/rules?rev=2`);
  await expect(page).toHaveTitle('Page rules · Wiki · Alpha');
  await page.evaluate(() => history.back());
  await expect(heading).toHaveText('Page start');
  await expect(page).toHaveURL(`${fort.url}wiki/pages/start`);

  await frame.getByLabel('Text').fill('saved');
  await frame.getByRole('button', { name: 'Save' }).click();
  await expect(page).toHaveURL(`${fort.url}wiki/pages/saved`);
  await frame.getByLabel('Text').fill('draft');
  await navLink(page, 'Home').click();
  await expect(page.locator('iframe')).toBeHidden();
  await page.goBack();
  await expect(frame.getByLabel('Text')).toHaveValue('draft');

  await navLink(page, 'Wiki').click();
  await expect(heading).toHaveText('Front page');
  await frame.getByLabel('Text').press('Control+k');
  await expect(page.getByRole('dialog', { name: 'Command palette' })).toBeVisible();
});

test('a framed app’s links to another site, or to a page of the fort, open outside the frame', async ({
  page,
  context,
}) => {
  await context.route('http://elsewhere.localhost/', (route) => route.fulfill({ body: 'Another site' }));
  await page.goto('wiki');
  await expect(page).toHaveTitle(/^Front page/);
  const frame = page.frameLocator('iframe');
  const opened = context.waitForEvent('page');
  await frame.getByRole('link', { name: 'Elsewhere' }).click();
  await expect((await opened).getByText('Another site')).toBeVisible();
  await frame.getByRole('link', { name: 'Task 7' }).click();
  await expect(page.getByText('Tasks at /7')).toBeVisible();
});

test('a framed app that is down shows an error in place of JSON, and comes back', async ({ page, services }) => {
  await services.wiki.stop();
  await openLive(page, 'wiki');
  await expect(page.getByRole('main')).toContainText('Wiki is unavailable');
  await expect(navLink(page, 'Wiki').locator('wf-status-dot')).toHaveAttribute('status', 'offline');
  await services.wiki.start();
  await expect(page.frameLocator('iframe').getByRole('heading')).toHaveText('Front page');
  await expect(page.locator('iframe')).toBeVisible();
});
