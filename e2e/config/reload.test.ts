import { mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openDatabase } from '@workfort/store';
import { afterAll, expect, test, vi } from 'vitest';
import { stringify } from 'yaml';
import { startCommand } from '../support/command.ts';
import { openSocket, send } from '../support/http.ts';
import { startUpstream } from '../support/upstream.ts';

/** Saves as editors do, by renaming a new file over the old one. */
async function save({ services = [], forts, ...top } = {}) {
  const main = { services: [{ name: 'steady', url: steady.url }, ...services] };
  const file = { listen: '127.0.0.1:0', database: 'state', forts: { main, ...forts }, ...top };
  await writeFile(join(cwd, 'next'), stringify(file));
  await rename(join(cwd, 'next'), join(cwd, 'fort.yaml'));
}

const statusOf = async (path) => (await send(origin, path, { headers })).status;
const logged = (pattern) => expect.poll(() => server.output.stderr).toMatch(pattern);

const cwd = await mkdtemp(join(tmpdir(), 'workfort-reload-'));
const [steady, other] = await Promise.all([startUpstream('steady'), startUpstream('other')]);
const database = await openDatabase(join(cwd, 'state'));
const store = await database.openFort('main');
const user = await store.users.create({ username: 'user', email: 'user@example.com' });
const headers = { authorization: `Bearer ${(await store.apiKeys.create({ userId: user.id, name: 'test' })).secret}` };
await database.close();
await save();
const server = startCommand(['serve'], { cwd });
await vi.waitUntil(() => server.output.stdout.includes('listening on'), 50_000);
const origin = /listening on (\S+)/.exec(server.output.stdout)[1];

afterAll(async () => {
  server.child.kill();
  await Promise.all([server.ended, steady.stop(), other.stop()]);
  await rm(cwd, { recursive: true });
});

test('services and forts come and go, and a socket to an untouched service stays open', async () => {
  const kept = await openSocket(origin, '/forts/main/api/steady/ws', { headers });
  await save({ services: [{ name: 'other', url: other.url }], forts: { second: {} } });
  await expect.poll(() => statusOf('/forts/main/api/other/x')).toBe(200);
  await expect.poll(() => statusOf('/forts/second/.well-known/jwks.json')).toBe(200);
  const dropped = await openSocket(origin, '/forts/main/api/other/ws', { headers });

  await save();
  await dropped.closed;
  expect(await statusOf('/forts/main/api/other/x')).toBe(404);
  expect(await statusOf('/forts/second/.well-known/jwks.json')).toBe(404);
  kept.socket.send('still here');
  await expect.poll(() => kept.messages).toEqual(['still here']);
  kept.socket.close();
});

test('an invalid edit is logged, and the last good config stays until it is mended', async () => {
  await save({ services: [{ name: 'other', url: other.url, timeout: 5 }] });
  await logged(/fort\.yaml:\d+:\d+: .*timeout is a duration with no unit/);
  expect([await statusOf('/forts/main/api/steady/x'), await statusOf('/forts/main/api/other/x')]).toEqual([200, 404]);
  await save({ services: [{ name: 'other', url: other.url, timeout: '5s' }] });
  await expect.poll(() => statusOf('/forts/main/api/other/x')).toBe(200);
});

test('listen and database wait for a restart, and the rest of the edit applies', async () => {
  await save({
    listen: 'localhost:0',
    database: 'elsewhere',
    services: [{ name: 'other', url: other.url, roles: [] }],
  });
  await logged(/listen needs a restart.*database needs a restart/s);
  await expect.poll(() => statusOf('/forts/main/api/other/x')).toBe(403);
  expect(await statusOf('/forts/main/api/steady/x')).toBe(200);
});

test('SIGHUP reads the file again', async () => {
  server.output.stderr = '';
  server.child.kill('SIGHUP');
  await logged('config reloaded');
  expect(await statusOf('/ready')).toBe(200);
});
