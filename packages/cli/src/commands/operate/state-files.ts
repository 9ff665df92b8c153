import { join } from 'node:path';
import type { Config } from '@workfort/server/config';
import { secretFile } from '../../secret.ts';

/** Every file that a server with this config may keep in its state folder. */
export function stateFiles(config: Config): string[] {
  const databases = config.forts.flatMap(({ name }) => ['db', 'db-wal', 'db-shm'].map((end) => `${name}.${end}`));
  return [secretFile(config), ...databases.map((name) => join(config.stateDir, name))];
}
