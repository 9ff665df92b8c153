import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The `workfort` package's folder. This file lies three levels below it, both as source and in the bundle. */
const root = join(import.meta.dirname, '../../..');

/** A path inside the installed `workfort` package, or the checkout. */
export function packagePath(...segments: string[]): string {
  return join(root, ...segments);
}

export const version: string = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')).version;
