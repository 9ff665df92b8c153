import { once } from 'node:events';
import { createServer } from 'node:http';
import { ADOPT_SESSION } from '@workfort/contract/boot';
import { afterAll, afterEach, beforeEach, expect, test, vi } from 'vitest';
import { AuthClient, AuthInitError, getAuthClient } from './index.ts';

const user = { id: 'u1', username: 'user', name: 'Sample User', displayName: 'Sample', type: 'user' };
const session = { id: 's1', expiresAt: '2030-01-01T00:00:00.000Z', refreshedAt: '2029-12-31T12:00:00.000Z' };
const signedIn = { authenticated: true, user, session, admin: false };

let answer = () => [200, signedIn];
let requests = [];
let base = '';
let forts = 0;
const server = createServer(async (request, response) => {
  requests.push(`${request.method} ${request.url}`);
  const [status, body] = await answer(request);
  if (status === 0) request.socket.destroy();
  else response.writeHead(status).end(typeof body === 'string' ? body : JSON.stringify(body));
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const realFetch = fetch;

beforeEach(() => {
  answer = () => [200, signedIn];
  requests = [];
  base = `/forts/f${forts++}`;
  vi.stubGlobal('location', { pathname: `${base}/notes/1` });
  vi.stubGlobal('document', Object.assign(new EventTarget(), { visibilityState: 'visible' }));
  vi.stubGlobal('fetch', (path, init) => realFetch(`http://127.0.0.1:${server.address().port}${path}`, init));
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});
afterAll(() => server.close());

async function signedInClient() {
  const client = new AuthClient();
  await client.init();
  const events = [];
  client.on('logout', (...detail) => events.push(['logout', ...detail]));
  client.on('change', (...detail) => events.push(['change', ...detail]));
  return { client, events };
}

const stateOf = (client) => [client.getUser(), client.getSession(), client.isAuthenticated];

test('two copies of the package share one client', async () => {
  vi.resetModules();
  const copy = await import('./index.ts');
  expect(copy.AuthClient).not.toBe(AuthClient);
  expect(copy.getAuthClient()).toBe(getAuthClient());
});

test("init asks the page's fort once, however often it is called", async () => {
  const client = new AuthClient();
  expect(stateOf(client)).toEqual([null, null, false]);
  await Promise.all([client.init(), client.init()]);
  await client.init();
  expect(stateOf(client)).toEqual([user, session, true]);
  expect(requests).toEqual([`GET ${base}/api/session`]);
});

test('a session handed over by the shell costs no request', async () => {
  const client = new AuthClient();
  client[ADOPT_SESSION](signedIn);
  await client.init();
  expect(stateOf(client)).toEqual([user, session, true]);
  expect(requests).toEqual([]);
});

test('a 401 means signed out', async () => {
  answer = () => [401, { error: 'no_session' }];
  expect(stateOf((await signedInClient()).client)).toEqual([null, null, false]);
});

test.each([
  ['a 502', [502, { error: 'auth_unavailable' }]],
  ['a dropped connection', [0]],
  ["a captive portal's page", [200, '<html>']],
  ['JSON with no session', [200, null]],
])('%s throws AuthInitError, and the next init tries again', async (_, fault) => {
  const client = new AuthClient();
  answer = () => fault;
  await expect(client.init()).rejects.toBeInstanceOf(AuthInitError);
  answer = () => [200, signedIn];
  await client.init();
  expect(client.isAuthenticated).toBe(true);
});

test('refresh reports a changed user and an ended session, but neither an outage nor no change', async () => {
  const { client, events } = await signedInClient();
  await client.refresh();
  answer = () => [502, {}];
  await expect(client.refresh()).rejects.toBeInstanceOf(AuthInitError);
  const renamed = { ...user, displayName: 'Renamed' };
  answer = () => [200, { ...signedIn, user: renamed }];
  await client.refresh();
  answer = () => [401, {}];
  await client.refresh();
  expect(events).toEqual([['change', renamed], ['logout'], ['change', null]]);
});

test.each([200, 502, 0])('logout clears the state when sign-out ends with status %i', async (status) => {
  const { client, events } = await signedInClient();
  answer = () => [status, {}];
  await client.logout();
  expect(requests.at(-1)).toBe(`POST ${base}/api/auth/v1/sign-out`);
  expect(stateOf(client)).toEqual([null, null, false]);
  expect(events).toEqual([['logout'], ['change', null]]);
});

test('a slow refresh does not undo a sign-out', async () => {
  const { client } = await signedInClient();
  const slow = Promise.withResolvers();
  answer = (request) => (request.method === 'GET' ? slow.promise : [200, {}]);
  const refreshing = client.refresh();
  await client.logout();
  slow.resolve([200, signedIn]);
  await refreshing;
  expect(client.isAuthenticated).toBe(false);
});

test("other tabs of the fort follow a sign-out, and another fort's do not", async () => {
  location.pathname = '/forts/other/';
  const otherFort = await signedInClient();
  location.pathname = `${base}/`;
  const [tab, otherTab] = [await signedInClient(), await signedInClient()];
  await tab.client.logout();
  await expect.poll(() => otherTab.events).toEqual([['logout'], ['change', null]]);
  expect(otherFort.client.isAuthenticated).toBe(true);
});

test('a throwing listener does not stop the rest, and a removed one is not called', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const client = new AuthClient();
  const [kept, removed] = [vi.fn(), vi.fn()];
  client.on('change', () => {
    throw new Error('broken');
  });
  client.on('change', kept);
  client.on('change', removed);
  client.off('change', removed);
  await client.init();
  expect(kept).toHaveBeenCalledExactlyOnceWith(user);
  expect(removed).not.toHaveBeenCalled();
});

test.each([
  [4, 0],
  [6, 1],
])('a tab shown after %i minutes refreshes %i times', async (minutes, times) => {
  const { client } = await signedInClient();
  const refresh = vi.spyOn(client, 'refresh').mockResolvedValue();
  vi.useFakeTimers({ toFake: ['Date'] });
  for (const visibilityState of ['hidden', 'visible']) {
    Object.assign(document, { visibilityState }).dispatchEvent(new Event('visibilitychange'));
    vi.setSystemTime(Date.now() + minutes * 60_000);
  }
  expect(refresh).toHaveBeenCalledTimes(times);
});
