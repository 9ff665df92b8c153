import type { Command } from 'commander';
import { bash, fish, zsh } from './shells.ts';
import { listLevels } from './tree.ts';

const SHELLS = { bash, zsh, fish };

/** A script that knows the commands by itself, so that pressing Tab starts no process. */
export function completion(program: Command, shell: keyof typeof SHELLS): string {
  return SHELLS[shell](listLevels(program));
}
