import { mkdtemp, rename, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { startGateway } from '../support/fort.ts';
import { keyHolder } from '../support/keys.ts';
import { build, writeFolder } from './bundles.ts';

const files = { ...build('a'), 'assets/a b.css': 'a{}', '.env': 'secret', '.vite/manifest.json': '{}' };
const get = (path, headers) => reader.send(`/api/docs/ui/${path}`, { headers });

const root = await mkdtemp(join(tmpdir(), 'workfort-folders-'));
const dist = await writeFolder(root, files);
await writeFile(join(root, 'outside.txt'), 'secret');
const links = { 'out.txt': '../outside.txt', up: '..', 'env.txt': '.env', loop: 'loop', 'in.txt': 'notes-a.txt' };
for (const [name, target] of Object.entries(links)) await symlink(target, join(dist, name));
await symlink(dist, join(root, 'current'));
const docs = { name: 'docs', dir: join(root, 'current'), roles: [{ group: 'readers', role: 'user' }] };
const gateway = await startGateway({ probe_interval: '100ms', services: [docs] });
const reader = await keyHolder(gateway, 'reader', { groups: ['readers'] });
afterAll(async () => {
  await gateway.stop();
  await rm(root, { recursive: true });
});

test('serves a folder with the right types, validators, caching and compression', async () => {
  const entry = await get('remoteEntry.js');
  expect(entry.text).toBe(files['remoteEntry.js']);
  expect(entry.headers).toMatchObject({
    'cache-control': 'no-cache',
    'content-type': expect.stringContaining('javascript'),
  });
  expect((await get('remoteEntry.js', { 'if-none-match': entry.headers.etag })).status).toBe(304);
  const chunk = await get('assets/index-a.js', { 'accept-encoding': 'gzip' });
  expect(chunk.headers['cache-control']).toMatch(/private.*immutable/);
  expect(gunzipSync(chunk.bytes).toString()).toBe(files['assets/index-a.js']);
  expect((await get('assets/a%20b.css')).headers['content-type']).toContain('text/css');
  expect((await get('in.txt')).text).toBe('a');
});

test('keeps the files behind the access check', async () => {
  const stranger = await keyHolder(gateway, 'stranger');
  expect((await stranger.send('/api/docs/ui/assets/index-a.js')).status).toBe(403);
  expect((await gateway.client().send('/api/docs/ui/remoteEntry.js')).status).toBe(401);
});

test.each([
  '.env',
  '%2eenv',
  '.vite/manifest.json',
  'out.txt',
  'up/outside.txt',
  'env.txt',
  'loop',
  'assets',
  'assets/',
  'a%00b',
  'missing.js',
  'in.txt/x',
  'x'.repeat(300),
])('has nothing at %s', async (path) => {
  expect(await get(path)).toMatchObject({ status: 404, json: { error: 'not_found' } });
});

test('notices a deploy that points the folder elsewhere', async () => {
  const listed = async () => (await reader.send('/api/services')).json.services[0];
  const before = await listed();
  expect(before).toMatchObject({ health: 'live', ui: true, connected: true });
  await symlink(await writeFolder(root, build('b')), join(root, 'next'));
  await rename(join(root, 'next'), join(root, 'current'));
  await expect.poll(async () => (await listed()).build).not.toBe(before.build);
  expect((await get('remoteEntry.js')).text).toContain('index-b.js');
});
