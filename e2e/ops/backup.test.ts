import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { startPostgres } from '@workfort/store/testing';
import { expect, test } from 'vitest';
import { clientOf, createSite, forThisTest, signIn } from './support/site.ts';

const keysOf = async (server) => (await clientOf(server.origin).send('/.well-known/jwks.json')).json;

test('a running fort moves from SQLite to PostgreSQL with its sessions and keys', async () => {
  const postgres = forThisTest(await startPostgres());
  const old = forThisTest(await createSite());
  await old.addUsers({ username: 'admin', admin: true });
  const oldServer = await old.serve();
  const admin = await signIn(oldServer, 'admin');
  const keys = await keysOf(oldServer);

  const file = join(old.dir, 'fort.backup');
  const secret = readFileSync(join(old.dir, 'state/secret'), 'utf8').trim();
  expect((await old.mustRun(['backup', file])).stdout).toContain(`Keep a copy of ${join(old.dir, 'state/secret')}`);
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(gunzipSync(readFileSync(file)).toString()).not.toContain(secret);
  expect(await old.cli(['backup', file])).toMatchObject({ code: 1, stderr: expect.stringContaining('--force') });
  for (const own of ['state/test.db', 'fort.yaml']) {
    expect((await old.cli(['backup', own, '--force'])).stderr).toContain("the server's own files");
  }

  const moved = forThisTest(
    await createSite({ database: await postgres.createDatabase(), env: { WORKFORT_SECRET: secret } }),
  );
  const withoutSecret = await moved.mustRun(['restore', '-'], {
    input: readFileSync(file),
    env: { WORKFORT_SECRET: '' },
  });
  expect(withoutSecret.stderr).toContain('will not start without the secret');
  expect(withoutSecret.stdout).not.toContain('sample-password');
  const server = await moved.serve();
  expect((await admin.at(server).send('/api/session')).json).toMatchObject({
    user: { username: 'admin' },
    admin: true,
  });
  expect(await keysOf(server)).toEqual(keys);

  const newer = await signIn(server, 'admin');
  expect(await moved.cli(['restore', file])).toMatchObject({ code: 1, stderr: expect.stringContaining('--force') });
  expect((await newer.send('/api/session')).status).toBe(200);
  expect((await moved.mustRun(['restore', file, '--force'])).stderr).toBe('');
  await expect.poll(async () => (await newer.send('/api/session')).status).toBe(401);
});

test('a backup of nothing fails and leaves no file, and a missing backup is named', async () => {
  const site = forThisTest(await createSite());
  expect(await site.cli(['backup', 'a'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('nothing to back'),
  });
  expect(await site.cli(['restore', 'a'])).toMatchObject({ code: 1, stderr: expect.stringContaining('no file a') });
  expect(readdirSync(site.dir)).toEqual(['fort.yaml']);
});
