import { createReadStream, statSync } from 'node:fs';
import { FortError } from '@workfort/contract';
import { secretMatches } from '@workfort/server/diagnostics';
import { displayLocation, openDatabase } from '@workfort/store';
import { restore } from '@workfort/store/maintenance';
import { readConfig } from '../../open-fort.ts';
import { findSecret } from '../../secret.ts';
import type { BackupFlags } from './backup.ts';
import { secretFix } from './doctor/secret.ts';

/** `workfort restore FILE` */
export async function restoreCommand(file: string, flags: BackupFlags): Promise<void> {
  const config = readConfig(flags);
  const secret = await findSecret(config);
  if (file !== '-' && statSync(file, { throwIfNoEntry: false })?.isDirectory() !== false) {
    throw new FortError('not_found', `There is no file ${file}. Name one that \`workfort backup\` wrote.`);
  }
  if (file === '-' && process.stdin.isTTY) throw new FortError('invalid', 'Pipe the backup in, or name its file.');
  const restored = await restore(config.database, file === '-' ? process.stdin : createReadStream(file), {
    scratchDir: config.stateDir,
    forts: flags.fort === undefined ? undefined : [flags.fort],
    overwrite: flags.force,
  });

  const database = await openDatabase(config.database);
  try {
    for (const { fort, rows } of restored) {
      const store = await database.openFort(fort);
      await store.audit.record({ action: 'fort.restore', actor: 'cli', target: fort, detail: file });
      console.log(`Restored fort "${fort}" into ${displayLocation(config.database)}: ${rows} rows.`);
      if (!config.forts.some(({ name }) => name === fort)) console.error(`Add "${fort}" to fort.yaml to serve it.`);
      if (await secretMatches(store, fort, secret)) continue;
      console.error(`Fort "${fort}" will not start without the secret it was made with. ${secretFix(config, fort)}`);
    }
  } finally {
    await database.close();
  }
}
