import { watchProblems } from '../support/browser.ts';
import { expect, MARKUP, navLink, test, watchReloads } from './fixtures.ts';

test('separately built remotes share the shell’s auth client, and break no security policy', async ({ page }) => {
  const problems = watchProblems(page);
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto('plain');
  await expect(page.getByText('Hello, Sample User')).toBeVisible();
  await navLink(page, 'Tasks').click();
  await expect(page.getByText('Build tasks')).toBeVisible();
  expect(requests.filter((url) => /api\/session|\/(lit|solid)-/.test(url))).toEqual([]);

  await navLink(page, 'Widgets').click();
  await expect(page.getByRole('button', { name: 'Two' })).toBeVisible();
  await expect(page.getByLabel('Lazy toggle')).toBeAttached();
  const clients = await page.evaluate(
    () => new Set([window[Symbol.for('workfort.auth.client')], plain.auth, tasks.auth, widgets.auth]).size,
  );
  expect(clients).toBe(1);
  expect(problems).toEqual([]);
});

test('a remote built with no base loads its CSS, images and lazy chunk from its mount in each fort', async ({
  page,
  fort,
}) => {
  await fort.signIn(page, 'user', 'beta');
  for (const [name, route] of [
    ['alpha', 'plain'],
    ['beta', 'moved'],
  ]) {
    const files: string[] = [];
    page.on('response', (response) => response.ok() && files.push(new URL(response.url()).pathname));
    await page.goto(`/forts/${name}/${route}/deep/link.md`);
    await expect(page.getByText('at /deep/link.md, connected')).toBeVisible();
    await page.getByRole('button', { name: 'Show more' }).click();
    await expect(page.getByText('From a lazy chunk')).toHaveCSS('padding-left', '48px');
    await expect(page.getByAltText('Noise')).toHaveJSProperty('naturalWidth', 40);
    await expect.poll(() => files.filter((file) => file.endsWith('.png')).length).toBe(2);
    const foreign = files.filter((file) => /\.(js|css|png)$/.test(file) && !file.startsWith('/_shell/'));
    expect(foreign.filter((file) => !file.startsWith(`/forts/${name}/api/plain/ui/`))).toEqual([]);
  }
});

test('the default form is built once and put back, and the mount form is unmounted', async ({ page }) => {
  await page.goto('plain');
  await page.getByLabel('Draft').fill('half a thought');
  await expect(page.getByRole('complementary')).toHaveText('Plain sidebar');
  await expect(page.getByRole('banner').getByRole('button', { name: 'Plain action' })).toBeVisible();
  await page.getByLabel('Draft').evaluate((input) => {
    input.style.marginBottom = '3000px';
    input.closest('main').scrollTop = 40;
    return new Promise(requestAnimationFrame);
  });

  await navLink(page, 'Tasks').click();
  await expect(page.getByRole('complementary')).toHaveText('Tasks sidebar');
  await expect(page.getByText('Plain action')).toHaveCount(0);
  await navLink(page, 'Plain').click();
  await expect(page.getByLabel('Draft')).toHaveValue('half a thought');
  await expect(page.getByRole('main')).toHaveJSProperty('scrollTop', 40);
  expect(await page.evaluate(() => [plain.calls, tasks.log])).toEqual([1, ['mount true', 'unmount true']]);

  await test.step('on paper the whole remote flows, without the shell', async () => {
    await page.emulateMedia({ media: 'print' });
    await expect(page.getByRole('navigation')).toBeHidden();
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeGreaterThan(3000);
  });
});

test('a mount that is still at work is unmounted once it ends, and before the next begins', async ({
  page,
  deployOdd,
}) => {
  await deployOdd(`(window.log = [], {
      manifest,
      async mount() { log.push('begin'); await new Promise((resolve) => { window.finish = resolve }); log.push('end') },
      unmount() { log.push('unmount') },
    })`);
  const log = () => page.evaluate(() => window.log);
  await page.goto('odd');
  await expect.poll(log).toEqual(['begin']);
  await navLink(page, 'Home').click();
  await navLink(page, 'Odd').click();
  await page.evaluate(() => finish());
  await expect.poll(log).toEqual(['begin', 'end', 'unmount', 'begin']);
});

test('a remote’s styles leave and return with it, and never reach the shell’s controls', async ({ page }) => {
  await page.goto('plain');
  await expect(page.getByRole('button', { name: 'Show more' })).toHaveCSS('letter-spacing', '3px');
  await expect(page.getByRole('button', { name: 'Search' })).toHaveCSS('letter-spacing', 'normal');
  await expect(page.getByRole('banner')).toHaveCSS('margin-top', '0px');
  await expect(page.getByRole('main')).toHaveCSS('margin-top', '0px');
  await navLink(page, 'Tasks').click();
  await expect(page.getByRole('button', { name: 'Load tasks' })).toHaveCSS('letter-spacing', 'normal');
  await expect(page.getByRole('button', { name: 'Load tasks' })).toHaveCSS('word-spacing', '7px');
  await navLink(page, 'Plain').click();
  await expect(page.getByRole('button', { name: 'Show more' })).toHaveCSS('letter-spacing', '3px');
  await expect(page.getByRole('button', { name: 'Show more' })).toHaveCSS('word-spacing', '0px');
});

test('props.navigate, links and history agree on the path, with no page load', async ({ page, fort }) => {
  await page.goto('tasks/a%2Fb?x=1#top');
  await expect(page.getByText('Tasks at /a%2Fb')).toBeVisible();
  const hasReloaded = await watchReloads(page);
  expect(await page.evaluate(() => [tasks.props.fort, tasks.props.apiBase])).toEqual([
    'alpha',
    '/forts/alpha/api/tasks',
  ]);
  await page.evaluate(() => tasks.props.navigate('/today?sort=due'));
  await expect(page).toHaveURL(`${fort.url}tasks/today?sort=due`);
  await page.evaluate(() => history.pushState(null, '', '/forts/alpha/tasks/own-router'));
  await expect(page.getByText('Tasks at /own-router')).toBeVisible();
  await navLink(page, 'Home').click();
  await page.goBack();
  await page.goBack();
  await expect(page.getByText('Tasks at /today')).toBeVisible();
  await page.goBack();
  await expect(page).toHaveURL(`${fort.url}tasks/a%2Fb?x=1#top`);
  expect(await hasReloaded()).toBe(false);
});

test('after a click on a slow service and then on a fast one, the last click wins', async ({ page, services }) => {
  const slow = Promise.withResolvers<void>();
  await page.goto('');
  services.plain.fault = (req, _res, next) => (req.headers.authorization ? slow.promise.then(() => next()) : next());
  await navLink(page, 'Plain').click();
  await expect(page.getByRole('status', { name: 'Loading Plain' })).toBeVisible();
  await navLink(page, 'Tasks').click();
  await expect(page.getByText('Build tasks')).toBeVisible();
  slow.resolve();
  await expect(page.locator('link[rel=stylesheet][href*="/api/plain/"]')).toHaveAttribute('media', 'not all');
  await expect(page.getByRole('button', { name: 'Load tasks' })).toHaveCSS('letter-spacing', 'normal');
  expect(await page.evaluate(() => window.plain)).toBeUndefined();
  await navLink(page, 'Plain').click();
  await expect(page.getByText('Hello, Sample User')).toBeVisible();
});

test('hovering downloads a remote without running it, so that the click needs no request', async ({ page }) => {
  await page.goto('');
  await navLink(page, 'Tasks').hover();
  const graph = await (await page.request.get('_/preload/tasks')).json();
  const downloaded = () =>
    page.evaluate(() => performance.getEntries().filter(({ name }) => name.includes('/api/tasks/')).length);
  await expect.poll(downloaded).toBe(graph.files.length + 1);
  expect(await page.evaluate(() => window.tasks)).toBeUndefined();
  await navLink(page, 'Tasks').click();
  await expect(page.getByText('Build tasks')).toBeVisible();
  expect(await downloaded()).toBe(graph.files.length + 1);
});

test('a deep link’s HTML names every file that the first screen needs, and no other', async ({ page }) => {
  for (const [route, text] of [
    ['plain', 'Hello, Sample User'],
    ['tasks', 'Build tasks'],
  ]) {
    await expect.poll(async () => (await (await page.request.get(`_/preload/${route}`)).json()).files).not.toEqual([]);
    const html = await (await page.goto(route)).text();
    await expect(page.getByText(text)).toBeVisible();
    const loaded = await page.evaluate(() =>
      performance.getEntries().map(({ name }) => name.replace(location.origin, '')),
    );
    const named = html.match(/(?<=")\/[^"]+\.(js|css)(?=")/g);
    expect(new Set(loaded.filter((file) => /\.(js|css)$/.test(file)))).toEqual(new Set(named));
    expect(html).not.toContain('/more-');
  }
});

test('200 switches leave no growing nodes or listeners', async ({ page }) => {
  await page.goto('plain');
  const cdp = await page.context().newCDPSession(page);
  const countAfter = async (switches: number) => {
    await page.evaluate(async (count) => {
      for (let turn = 0; turn < count; turn++) {
        const [route, selector] = turn % 2 ? ['plain', '[data-state]'] : ['tasks', '[data-path]'];
        document.querySelector(`nav a[href$="/${route}"]`).click();
        do await new Promise((resolve) => setTimeout(resolve));
        while (!document.querySelector(selector));
      }
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    }, switches);
    await cdp.send('HeapProfiler.collectGarbage');
    return cdp.send('Memory.getDOMCounters');
  };
  const [before, after] = [await countAfter(10), await countAfter(200)];
  expect(after.nodes).toBeLessThan(before.nodes + 50);
  expect(after.jsEventListeners).toBeLessThan(before.jsEventListeners + 20);
  await expect(page).toHaveURL(/plain$/);
});

test('markup in a label, a display name or a notification is shown as text', async ({ page, fort }) => {
  await fort.signIn(page, 'marked', 'beta');
  const connected = page.waitForResponse('**/_/notifications');
  await page.goto('/forts/beta/moved');
  await connected;
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(MARKUP);
  await expect(page.getByRole('button', { name: 'User menu' })).toHaveText(MARKUP);
  await expect(page.getByLabel('Draft')).toBeVisible();
  await page.evaluate((text) => plain.props.notify({ title: text, body: text, urgency: 'active' }), MARKUP);
  await expect(page.locator('wf-toast')).toContainText(MARKUP);
  await page.getByRole('button', { name: 'Notifications' }).click();
  await expect(page.getByRole('group', { name: 'Inbox' })).toContainText(MARKUP);
  await expect(page.locator('img')).toHaveCount(0);
});
