import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openDatabase } from '@workfort/store';
import { expect, onTestFinished, test } from 'vitest';
import { Demo } from './demo.ts';

function newDemo() {
  const demo = new Demo();
  onTestFinished(() => demo.remove());
  return demo;
}

const oneLine = (cause) => ({ code: 1, stderr: expect.stringMatching(new RegExp(`^workfort: .*${cause}.*\\n$`)) });

test('two demos run at once, each in a folder of its own, and a third cannot take a port', async () => {
  const [first, second] = [newDemo(), newDemo()];
  await Promise.all([first.start(), second.start()]);
  expect(first.accounts.map(({ role }) => role)).toEqual(['admin', 'user', 'user']);
  expect(readdirSync(join(first.home, 'workfort'))).toEqual(['demo']);

  const { port } = new URL(first.origin);
  await expect(newDemo().start('--listen', port)).rejects.toMatchObject(oneLine(port));
  expect(await first.stop('SIGINT')).toEqual({ code: 0, stderr: '' });
  expect((await fetch(`${second.origin}/ready`)).status).toBe(200);
});

test('it refuses to listen beyond loopback', async () => {
  await expect(newDemo().start('--listen', '0.0.0.0:0')).rejects.toMatchObject(oneLine('loopback only'));
});

test('it names a folder that it cannot write', async () => {
  const demo = newDemo();
  writeFileSync(join(demo.home, 'file'), '');
  await expect(demo.start('--database', join(demo.home, 'file/state'))).rejects.toMatchObject(oneLine('file/state'));
});

test("it never adds its accounts to a real fort's", async () => {
  const demo = newDemo();
  const database = await openDatabase(demo.home);
  const { users } = await database.openFort('alpha');
  await users.create({ username: 'owner', email: 'owner@example.com' });
  await expect(demo.start('--database', demo.home)).rejects.toMatchObject(oneLine('users of its own'));
  expect(await users.count()).toBe(1);
  await database.close();
});
