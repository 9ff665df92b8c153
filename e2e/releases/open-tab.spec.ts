import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { openDatabase } from '@workfort/store';
import { startFort, type TestFort } from 'workfort/testing';
import { builtRemote } from '../shell/sample-service.ts';
import { writeFolder } from './bundles.ts';

const SECOND = `export const init = () => {};
export const get = async () => () => ({
  manifest: { name: 'plain', label: 'Plain', route: '/plain' },
  default: () => new Text('The second release'),
});`;

let fort: TestFort;
test.beforeAll(async () => {
  fort = await startFort({ services: [{ name: 'plain', label: 'Plain' }] });
});
test.afterAll(() => fort.stop());

async function adminKey(): Promise<string> {
  const database = await openDatabase(join(fort.dir, 'state'));
  const { users, apiKeys } = await database.openFort('test');
  const { id } = await users.findByUsername('admin');
  const { secret } = await apiKeys.create({ userId: id, name: 'ci', service: 'plain' });
  await database.close();
  return secret;
}

test('an open tab keeps its lazy chunks through a publish, and is offered the release and the rollback', async ({
  page,
}) => {
  const input = await adminKey();
  const workfort = async (...args: string[]): Promise<void> => {
    const result = await fort.cli([...args, '--service', 'plain', '--url', fort.url, '--key-stdin'], { input });
    expect(result.code, result.stderr).toBe(0);
  };
  await workfort('publish', builtRemote('plain'));
  await fort.signIn(page, 'user');
  await page.goto(`${fort.url}plain`);
  await expect(page.getByText('at /, connected')).toBeVisible();

  await workfort('publish', await writeFolder(fort.dir, { 'remoteEntry.js': SECOND }));
  const update = page.getByRole('button', { name: 'Update' });
  await expect(update).toBeVisible();
  await page.getByRole('button', { name: 'Show more' }).click();
  await expect(page.getByText('From a lazy chunk')).toBeVisible();
  await update.click();
  await expect(page.getByText('The second release')).toBeVisible();

  await workfort('rollback');
  await update.click();
  await expect(page.getByRole('button', { name: 'Show more' })).toHaveCSS('letter-spacing', '3px');
});
