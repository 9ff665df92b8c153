import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { buildManifest, packageDir } from './manifest.ts';
import { generatedFiles } from './reference.ts';

test('custom-elements.json and the reference are current', () => {
  for (const [path, text] of Object.entries(generatedFiles())) {
    expect(readFileSync(path, 'utf8'), 'run `pnpm --filter @workfort/ui reference`').toBe(text);
  }
});

test('every element is in the manifest, with each attribute described', () => {
  const elements = buildManifest().modules.flatMap(({ declarations }) => declarations);
  const tags = readdirSync(`${packageDir}/src/elements`).map((name) => `wf-${name}`);
  expect(elements.map(({ tagName }) => tagName).sort()).toEqual(tags.sort());
  expect(elements.flatMap(({ attributes = [] }) => attributes).filter(({ description }) => !description)).toEqual([]);
});
