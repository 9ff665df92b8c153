import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { ADMINS, EVERYONE, FortError } from '@workfort/contract';
import type { Link } from '../engines/engine.ts';
import { createLink, openEngine, usingLink } from '../engines/open.ts';
import { sqliteEngine } from '../engines/sqlite.ts';
import { DatabaseUnavailableError, reasonOf } from '../errors.ts';
import { migrate, usableVersion } from '../migrate.ts';
import { createScope } from '../scope.ts';
import type { Db } from '../tables.ts';
import { dataTables, readRows } from './archive.ts';
import type { FortSummary } from './backup.ts';
import { countRows, untyped } from './inspect.ts';
import { unpack } from './unpack.ts';

export interface RestoreOptions {
  /** Where the backup is unpacked for checking. Nothing stays there. */
  scratchDir: string;
  /** All in the backup, unless given. */
  forts?: string[];
  overwrite?: boolean;
}

/** Each fort is replaced in one transaction, and servers that are running drop what they had cached. */
export async function restore(location: string, input: Readable, options: RestoreOptions): Promise<FortSummary[]> {
  await using cleanup = new AsyncDisposableStack();
  const target = cleanup.adopt(await openEngine(location), (engine) => engine.close());
  const folder = cleanup.adopt(await makeScratch(options.scratchDir), (dir) => rm(dir, { recursive: true }));
  const scratch = cleanup.adopt(sqliteEngine(folder), (engine) => engine.close());

  const wanted = (fort: string): boolean => options.forts?.includes(fort) ?? true;
  const forts = await unpack(input, scratch, wanted).catch((error: unknown) => {
    throw error instanceof DatabaseUnavailableError ? noScratch(options.scratchDir, error) : error;
  });
  const missing = options.forts?.find((fort) => !forts.includes(fort));
  if (missing !== undefined) {
    throw new FortError('not_found', `This backup has no fort "${missing}". Nothing was changed.`);
  }

  for (const fort of forts) {
    const link = await target.link(fort, false);
    if (!link) continue;
    await usingLink(link, async () => {
      await usableVersion(link);
      if (!options.overwrite) await refuseIfUsed(link, link.db);
    });
  }

  const summaries: FortSummary[] = [];
  for (const fort of forts) {
    const source = cleanup.adopt(await createLink(scratch, fort), (link) => link.close());
    const rows = await usingLink(await createLink(target, fort), (link) => replace(link, source, options));
    summaries.push({ fort, rows });
  }
  return summaries;
}

function noScratch(parent: string, cause: unknown): FortError {
  const advice =
    'A backup is unpacked there for checking, so this user needs room to write there. Nothing was changed.';
  return new FortError('unavailable', `Cannot write to ${parent} (${reasonOf(cause)}). ${advice}`, { cause });
}

async function makeScratch(parent: string): Promise<string> {
  try {
    await mkdir(parent, { recursive: true, mode: 0o700 });
    return await mkdtemp(join(parent, 'restore-'));
  } catch (cause) {
    throw noScratch(parent, cause);
  }
}

async function refuseIfUsed(link: Link, db: Db): Promise<void> {
  const counts = await countRows(link, db);
  const builtIn: Record<string, number> = { group: [EVERYONE, ADMINS].length };
  if ((await dataTables(link, db)).some((table) => (counts[table] ?? 0) > (builtIn[table] ?? 0))) {
    throw new FortError(
      'conflict',
      `${link.location} already holds data, and was left as it is. Pass --force to overwrite it with the backup.`,
    );
  }
}

async function replace(link: Link, source: Link, { overwrite }: RestoreOptions): Promise<number> {
  await migrate(link);
  return createScope(link, () => {}, link.patientDb).write(async ({ db, emit }) => {
    if (!overwrite) await refuseIfUsed(link, db);
    for (const table of (await dataTables(source)).reverse()) await untyped(db).deleteFrom(table).execute();
    let total = 0;
    for await (const { table, rows } of readRows(source, source.db)) {
      await untyped(db).insertInto(table).values(rows).execute();
      total += rows.length;
    }
    emit({ type: 'resync' });
    return total;
  });
}
