import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '@workfort/cli/sandbox/ports';
import { SCHEMA_VERSION } from '@workfort/store/maintenance';
import { expect, test } from 'vitest';
import { startUpstream } from '../support/upstream.ts';
import { createSite, forThisTest } from './support/site.ts';

test('with nothing running it says how to start, and creates nothing', async () => {
  const site = forThisTest(await createSite());
  const { stdout } = await site.mustRun(['status']);
  expect(stdout).toContain(`not running at http://127.0.0.1:${site.port}`);
  expect(stdout).toContain(`workfort serve --config ${site.configFile}`);
  expect(stdout).toContain('Database: none yet');
  expect(existsSync(join(site.dir, 'state'))).toBe(false);

  const cwd = join(site.dir, 'empty');
  mkdirSync(cwd);
  const bare = await site.mustRun(['status', '--listen', `${site.port}`], { cwd, env: { WORKFORT_CONFIG: '' } });
  expect(bare.stdout).toContain('workfort init');
  expect(readdirSync(cwd)).toEqual([]);
});

test('it shows the server, each database and each service', async () => {
  const notes = forThisTest(await startUpstream('notes'));
  const services = [{ url: notes.url }, { name: 'gone', url: `http://127.0.0.1:${await freePort()}` }];
  const site = forThisTest(await createSite({ services }));
  await site.addUsers({ username: 'admin', admin: true });
  await site.serve();

  const { stdout } = await site.mustRun(['status']);
  expect(stdout).toMatch(/Server: running at .*, version \d.*, ready/);
  expect(stdout).toContain(`sqlite, ${join(site.dir, 'state/test.db')}`);
  expect(stdout).toMatch(/\d [kM]B, schema version \d+, \d+ tables/);
  expect(stdout).toMatch(/notes +live .*\n +gone +unreachable .*ECONNREFUSED/);
  expect(JSON.parse((await site.mustRun(['status', '--json'])).stdout)).toMatchObject({
    server: { running: true, ready: true },
    forts: [{ name: 'test', database: { engine: 'sqlite', schemaVersion: SCHEMA_VERSION, tables: { user: 1 } } }],
  });
});

test("one fort's broken database does not hide the others, nor does an outage show the password", async () => {
  const site = forThisTest(await createSite({ forts: { broken: {}, fresh: {} } }));
  mkdirSync(join(site.dir, 'state'));
  writeFileSync(join(site.dir, 'state/broken.db'), 'this is some other kind of file');
  expect((await site.mustRun(['status'])).stdout).toMatch(/not a database.*Fort fresh.*none yet/s);

  const down = `postgres://workfort:sample-password@127.0.0.1:${await freePort()}/workfort`;
  const { stdout } = await site.mustRun(['status', '--database', down]);
  expect(stdout).toContain('Cannot connect to PostgreSQL');
  expect(stdout).not.toContain('sample-password');
});
