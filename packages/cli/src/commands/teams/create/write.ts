import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { FortError } from '@workfort/contract';
import type { Files } from './project.ts';

/** Whether something is at `path`, or is not a plain folder where `path` needs one. */
function isBlocked(dir: string, path: string): boolean {
  const parent = dirname(path);
  if (parent !== '.' && lstatSync(join(dir, parent), { throwIfNoEntry: false })?.isDirectory() === false) return true;
  return lstatSync(join(dir, path), { throwIfNoEntry: false }) !== undefined;
}

/** Writes every file, or none if any is in the way. */
export function writeProject(dir: string, files: Files): void {
  try {
    mkdirSync(dir, { recursive: true });
    const blocked = [...files.keys()].filter((path) => isBlocked(dir, path));
    if (blocked.length > 0) {
      const list = blocked.slice(0, 3).join(', ') + (blocked.length > 3 ? ` and ${blocked.length - 3} more` : '');
      throw new FortError(
        'conflict',
        `Nothing was written, because these already exist in ${dir}: ${list}. Choose a new folder.`,
      );
    }
    for (const [path, content] of files) {
      mkdirSync(dirname(join(dir, path)), { recursive: true });
      writeFileSync(join(dir, path), content, { flag: 'wx' });
    }
  } catch (cause) {
    if (cause instanceof FortError) throw cause;
    const message = `Cannot write to ${dir} (${(cause as Error).message}). Choose a folder that you can write to.`;
    throw new FortError('invalid', message, { cause });
  }
}
