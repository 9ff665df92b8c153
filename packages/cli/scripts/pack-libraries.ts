// Packs each public library that we depend on into dist/libraries, from where `workfort create` copies it.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { packFolder } from '../src/commands/teams/create/pack.ts';

mkdirSync('dist/libraries', { recursive: true });
for (const name of readdirSync('node_modules/@workfort')) {
  const folder = `node_modules/@workfort/${name}`;
  if (JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')).private) continue;
  const { file, content } = await packFolder(folder);
  writeFileSync(`dist/libraries/${file}`, content);
}
