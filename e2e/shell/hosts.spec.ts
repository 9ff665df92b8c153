import { expect, test } from '@playwright/test';
import { startFort, type TestFort } from 'workfort/testing';
import { fillSignIn } from './fixtures.ts';
import { remote, SampleService } from './sample-service.ts';

const tasks = new SampleService(remote('tasks'));
let fort: TestFort;

test.beforeAll(async () => {
  await tasks.start();
  // Two origins of one site, which is the hard case: the browser sends each one's cookie on the other's requests.
  const forts = {
    red: { host: 'red.forts.localhost' },
    blue: { host: 'blue.forts.localhost', services: [{ url: tasks.url }] },
  };
  fort = await startFort({ config: { forts }, users: [{ username: 'user' }] });
});
test.afterAll(() => Promise.all([fort.stop(), tasks.stop()]));

// The shell's policy would stop these requests in the browser, but a page that a service serves itself has none.
test.use({ bypassCSP: true });

test('with a host for each fort, script in one cannot read or use the other’s session', async ({ page }) => {
  for (const name of ['blue', 'red']) {
    await page.goto(`${fort.origin}/forts/${name}/`);
    await fillSignIn(page, 'user', fort.user('user').password);
    await expect(page).toHaveTitle(`Home · ${name}`);
  }
  const blue = `http://blue.forts.localhost:${new URL(fort.origin).port}/forts/blue`;
  const writes: string[] = [];
  tasks.fault = (req, res, next) => (req.method === 'POST' ? res.json(writes.push(req.path)) : next());

  const reach = (base: string) =>
    page.evaluate(async (base) => {
      const read = (path) =>
        fetch(base + path, { credentials: 'include' }).then(
          ({ status }) => status,
          () => 'hidden',
        );
      await fetch(`${base}/api/tasks/items`, { method: 'POST', mode: 'no-cors', credentials: 'include' }).catch(
        () => {},
      );
      const socket = new WebSocket(`${base}/_/events`);
      const events = await new Promise((resolve) => {
        socket.onmessage = socket.onerror = ({ type }) => resolve(type);
      });
      return { session: await read('/api/session'), api: await read('/api/tasks/items'), events };
    }, base);

  expect(await reach(blue)).toEqual({ session: 'hidden', api: 'hidden', events: 'error' });
  expect(await reach('/forts/blue')).toEqual({ session: 404, api: 404, events: 'error' });
  await expect.poll(fort.logs).toMatch(/POST.*cross_origin/);
  expect(writes).toEqual([]);

  const opening = page.waitForEvent('popup');
  const popup = await page.evaluateHandle((url) => ({ window: window.open(url) }), `${blue}/`);
  await expect(await opening).toHaveTitle('Home · blue');
  const peek = popup.evaluate(({ window }) => {
    try {
      return window.document.title;
    } catch {
      return 'hidden';
    }
  });
  expect(await peek).not.toContain('blue');

  await page.goto(`${blue}/`);
  expect(await reach(blue)).toEqual({ session: 200, api: 200, events: 'message' });
  expect(writes).toEqual(['/items']);
});
