import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { startGateway } from '../support/fort.ts';
import { send } from '../support/http.ts';
import { builtRemote } from './sample-service.ts';

const services = [{ name: 'plain', route: '/secret-plans', dir: builtRemote('plain') }];
const gateway = await startGateway({ forts: { test: { services }, apart: { host: 'apart.localhost' } } });
const user = await gateway.user('user');
afterAll(() => gateway.stop());

const get = (path, headers) => send(gateway.origin, path, { headers });
const bootOf = ({ text }) => JSON.parse(text.match(/id="wf-boot">(.*?)<\/script>/)[1]);
const asPage = { accept: 'text/html' };

test('a signed-out page tells nothing of the fort’s services, and a signed-in one holds no credential', async () => {
  const anonymous = await get('/forts/test/secret-plans');
  expect(bootOf(anonymous).fort.state).toBe('signed-out');
  expect(anonymous.text).not.toContain('plain');

  const page = await user.send('/secret-plans');
  expect(bootOf(page).fort).toMatchObject({ state: 'signed-in', services: { services: [{ name: 'plain' }] } });
  expect(page.text).not.toContain(user.cookie.match(/session_token=(\w+)/)[1]);
  expect(page.headers['cache-control']).toBe('no-store');
});

test.each([
  ['/forts/test?a=1&b=%26', {}, /^\/forts\/test\/\?a=1&b=%26$/],
  ['/forts/apart/x?y', {}, /^http:\/\/apart\.localhost:\d+\/forts\/apart\/x\?y$/],
  ['/', { host: 'apart.localhost' }, /^\/forts\/apart\/$/],
  ['/forts/test/', { host: 'apart.localhost' }, /^http:\/\/localhost:\d+\/forts\/test\/$/],
])('%s redirects to where the fort lives', async (path, headers, location) => {
  expect((await get(path, headers)).headers.location).toMatch(location);
});

test.each([
  ['/api/nothing', asPage],
  ['/favicon.ico', asPage],
  ['/_shell/assets/gone.js', asPage],
  ['/_shell/assets/%2findex.html', {}],
  ['/_shell/manifest.json', {}],
  ['/forts/test/gone.js', {}],
  ['/forts/test/assets/gone.js', asPage],
  ['/forts/nowhere/', {}],
  ['/forts/nowhere/api/plain/x', asPage],
])('%s is a JSON 404, never the shell', async (path, headers) => {
  expect(await get(path, headers)).toMatchObject({ status: 404, json: { error: 'not_found' } });
});

test('the shell’s files are immutable, and the same in each encoding', async () => {
  const [path] = (await get('/')).text.match(/\/_shell\/assets\/shell-[\w-]+\.js/);
  const [plain, br, gzip] = await Promise.all(
    ['identity', 'gzip, br', 'gzip'].map((it) => get(path, { 'accept-encoding': it })),
  );
  expect(plain.headers['cache-control']).toContain('immutable');
  expect(brotliDecompressSync(br.bytes).equals(plain.bytes)).toBe(true);
  expect(gunzipSync(gzip.bytes).equals(plain.bytes)).toBe(true);
});

test('the shell’s part of a signed-in page is two files, within 60 kB', async () => {
  const paths = (await user.send('/secret-plans')).text.match(/\/_shell\/assets\/[^"]+/g);
  const files = await Promise.all(paths.map((path) => get(path, { 'accept-encoding': 'gzip, br' })));
  expect(paths).toHaveLength(2);
  expect(files.reduce((sum, { bytes }) => sum + bytes.length, 0)).toBeLessThan(60_000);
});

test('a stray request follows its Referer only from this origin, and names a service only to a user', async () => {
  const from = (path) => ({ referer: `${gateway.origin}/forts/test${path}` });
  const locationOf = async (request) => (await request).headers.location;
  expect(await locationOf(get('/a.png?v=1', from('/api/plain/ui/assets/a.css')))).toBe(
    '/forts/test/api/plain/ui/a.png?v=1',
  );
  expect(await locationOf(get('/api/rows', from('/api/wiki/page')))).toBe('/forts/test/api/wiki/api/rows');
  expect((await get('/a.png', { referer: 'http://other.localhost/forts/test/api/plain/' })).status).toBe(404);

  const headers = from('/secret-plans/1');
  expect(await locationOf(get('/a.png', headers))).toBe('/forts/test/_/files/a.png');
  expect((await get('/forts/test/_/files/a.png', headers)).status).toBe(401);
  expect(await locationOf(user.send('/_/files/a.png', { headers }))).toBe('/forts/test/api/plain/ui/a.png');
});
