import { globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { publint } from 'publint';
import { expect, test } from 'vitest';
import { checkout, terminal } from './terminal.ts';

const libraries = globSync(join(checkout, 'packages/*/package.json'))
  .map((file) => ({ dir: dirname(file), ...JSON.parse(readFileSync(file, 'utf8')) }))
  .filter((library) => !library.private);

test('the public libraries are all found', () => {
  const names = ['auth', 'service', 'ui', 'ui-react', 'ui-solid', 'ui-svelte', 'ui-vue', 'vite'];
  expect(libraries.map(({ name }) => name)).toEqual(expect.arrayContaining(names.map((name) => `@workfort/${name}`)));
});

test.each(libraries)('$name passes publint, from npm pack and as the CLI ships it', async (library) => {
  const file = `${library.name.slice(1).replace('/', '-')}-${library.version}.tgz`;
  const tarball = new Uint8Array(readFileSync(join(checkout, 'packages/cli/dist/libraries', file))).buffer;
  for (const options of [{ pkgDir: library.dir, pack: 'npm' }, { pack: { tarball } }]) {
    expect((await publint({ ...options, strict: true, level: 'warning' })).messages).toEqual([]);
  }
  expect(library.type).toBe('module');
  expect(library.exports['.'].types).toMatch(/\.d\.ts$/);
  expect(JSON.stringify([library.dependencies, library.peerDependencies])).not.toContain('workspace:');
});

test('a global install from a git URL, which npm would leave broken, is stopped with the flag that it needs', async () => {
  const asNpmRunsIt = '_PACOTE_NO_PREPARE_=git+file:///workfort npm_config_global=true node scripts/bootstrap.js';
  const { code, stderr } = await terminal(checkout).attempt(asNpmRunsIt);
  expect([code, stderr]).toEqual([1, expect.stringContaining('--install-links')]);
});
