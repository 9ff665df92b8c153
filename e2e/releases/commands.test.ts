import { randomBytes } from 'node:crypto';
import { symlink, truncate, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { runCommand } from '../support/command.ts';
import { startGateway } from '../support/fort.ts';
import { keyHolder } from '../support/keys.ts';
import { build, writeFolder } from './bundles.ts';

const workfort = (args, { env, input } = {}) =>
  runCommand(args, {
    cwd: gateway.dir,
    env: { WORKFORT_SERVICE: 'docs', WORKFORT_URL: gateway.origin, WORKFORT_API_KEY: key.secret, ...env },
    input,
  });
const served = (path) => key.send(`/api/docs/ui/${path}`);

const gateway = await startGateway({ services: [{ name: 'docs' }] });
const key = await keyHolder(gateway, 'ci', { service: 'docs' });
afterAll(() => gateway.stop());

test('publish, releases and rollback', async () => {
  const image = randomBytes(3_000_000);
  const dist = await writeFolder(gateway.dir, { ...build('a'), 'assets/ü 1.png': image, 'empty.txt': '', '.env': 'x' });
  expect(await workfort(['publish', dist, '--note', 'First'])).toEqual({
    code: 0,
    stdout: 'Release 1 of docs is live: 5 files, 2.9 MB.\n',
    stderr: expect.stringContaining('.env'),
  });
  expect((await served('assets/%C3%BC%201.png')).bytes.equals(image)).toBe(true);
  expect(await served('empty.txt')).toMatchObject({ status: 200, text: '' });

  const second = ['publish', await writeFolder(gateway.dir, build('b')), '--url', `${gateway.origin}/forts/test/`];
  const piped = await workfort([...second, '--key-stdin', '--json'], {
    env: { WORKFORT_API_KEY: '' },
    input: `${key.secret}\n`,
  });
  expect(JSON.parse(piped.stdout)).toMatchObject({ number: 2, live: true });

  expect((await workfort(['rollback', '--service', 'docs'], { env: { WORKFORT_SERVICE: 'other' } })).stdout).toBe(
    'Release 1 of docs is live.\n',
  );
  expect((await served('remoteEntry.js')).text).toContain('index-a');

  await writeFile(join(gateway.dir, 'fort.yaml'), `listen: ${new URL(gateway.origin).port}\nforts: {test: {}}`);
  await writeFile(join(gateway.dir, 'manifest.json'), '{"name": "docs"}');
  const { stdout } = await workfort(['releases'], { env: { WORKFORT_URL: '', WORKFORT_SERVICE: undefined } });
  expect(stdout).toMatch(/^RELEASE .*\n2 .*\n1 \(live\) .* ci .* First\n$/);
});

test.each([
  ['a link', (dist) => symlink('remoteEntry.js', join(dist, 'assets/link.js')), {}, /link\.js is a symbolic link/],
  ['an oversized file', (dist) => truncate(join(dist, 'notes-c.txt'), 2 ** 31), {}, /notes-c\.txt" is too large/],
  ['no service', () => {}, { WORKFORT_SERVICE: '' }, /--service/],
  ['an unknown key', () => {}, { WORKFORT_API_KEY: 'wf_unknown' }, /API key is unknown/],
])('publish refuses %s in one line', async (_, spoil, env, message) => {
  const dist = await writeFolder(gateway.dir, build('c'));
  await spoil(dist);
  const { code, stderr } = await workfort(['publish', dist], { env });
  expect(code).toBe(1);
  expect(stderr.trim().split('\n')).toEqual([expect.stringMatching(message)]);
  expect((await served('assets/index-c.js')).status).toBe(404);
});
