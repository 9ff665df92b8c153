// Puts a tarball of every public library that we depend on in dist/libraries, from where `workfort create` copies them into new projects.
import { globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { packFolder } from '../src/commands/teams/create/pack.ts';

mkdirSync('dist/libraries', { recursive: true });
for (const manifest of globSync('node_modules/@workfort/*/package.json')) {
  if (JSON.parse(readFileSync(manifest, 'utf8')).private) continue;
  const { file, content } = await packFolder(dirname(manifest));
  writeFileSync(`dist/libraries/${file}`, content);
}
