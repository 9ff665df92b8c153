import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout } from './terminal.ts';

/** The code blocks of docs/getting-started.md. `file` is the last one that the text before a block names. */
export function readGuide() {
  const page = readFileSync(join(checkout, 'docs/getting-started.md'), 'utf8');
  return [...page.matchAll(/(.*?)^```(\w+)\n(.*?)^```$/gms)].map(([, text, language, code]) => ({
    language,
    code,
    file: [...text.matchAll(/`([\w/.]+\.[jt]sx?)`/g)].at(-1)?.[1],
  }));
}

export function replaceIn(file, before, after) {
  const text = readFileSync(file, 'utf8');
  if (!text.includes(before)) throw new Error(`${file} does not have:\n${before}`);
  writeFileSync(
    file,
    text.replace(before, () => after),
  );
}

/** Makes the change that a block shows: a whole file, or the hunks of a diff. */
export function applyBlock(dir, { language, code, file }) {
  if (language !== 'diff') return writeFileSync(join(dir, file), code);
  for (const hunk of code.split(/^@@\n/m)) {
    const without = (sign) => hunk.replace(new RegExp(`^[${sign}].*\n`, 'gm'), '').replace(/^./gm, '');
    replaceIn(join(dir, file), without('+'), without('-'));
  }
}
