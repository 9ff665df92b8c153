import type { Readable } from 'node:stream';
import { FortError } from '@workfort/contract';
import { sql } from 'kysely';
import type { Engine, Link } from '../engines/engine.ts';
import { createLink } from '../engines/open.ts';
import { reasonOf } from '../errors.ts';
import { migrate } from '../migrate.ts';
import { MIGRATIONS } from '../migrations/index.ts';
import { dataTables, readArchive, unusable } from './archive.ts';
import { untyped } from './inspect.ts';

/**
 * Loads a backup's forts into scratch SQLite files, each at the schema it was made with, and migrates them there. So
 * a backup of any age is known to be sound before the real database is touched.
 */
export async function unpack(
  input: Readable,
  scratch: Engine,
  wanted: (fort: string) => boolean,
  migrations: readonly string[] = MIGRATIONS,
): Promise<string[]> {
  const links = new Map<string, Link>();
  let current: Link | undefined;

  async function begin(fort: string, version: number): Promise<Link> {
    if (version > migrations.length) {
      throw new FortError(
        'conflict',
        `Fort "${fort}" in this backup has schema version ${version}, from a newer release. Upgrade WorkFort first.`,
      );
    }
    if (links.has(fort)) throw unusable(`it holds fort "${fort}" twice`);
    const link = await createLink(scratch, fort);
    links.set(fort, link);
    await migrate(link, migrations.slice(0, version));
    // Tables arrive in any order, so references are checked at the end.
    await sql`pragma foreign_keys = off`.execute(link.db);
    await sql`pragma synchronous = off`.execute(link.db);
    for (const table of await dataTables(link)) await untyped(link.db).deleteFrom(table).execute();
    return link;
  }

  try {
    for await (const entry of readArchive(input)) {
      if ('fort' in entry) current = wanted(entry.fort) ? await begin(entry.fort, entry.schemaVersion) : undefined;
      if ('rows' in entry && current) await untyped(current.db).insertInto(entry.table).values(entry.rows).execute();
    }
    for (const link of links.values()) {
      const broken = await sql`pragma foreign_key_check`.execute(link.db);
      if (broken.rows.length > 0) throw unusable('some rows refer to others that are missing');
      await sql`pragma foreign_keys = on`.execute(link.db);
      await migrate(link, migrations);
    }
    return [...links.keys()];
  } catch (error) {
    throw error instanceof FortError ? error : unusable(reasonOf(error));
  } finally {
    for (const link of links.values()) await link.close();
  }
}
