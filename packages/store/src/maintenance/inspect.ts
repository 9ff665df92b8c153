import { type Kysely, type RawBuilder, sql } from 'kysely';
import type { EngineName, Link, Row } from '../engines/engine.ts';
import { openEngine, usingLink } from '../engines/open.ts';
import { schemaVersion } from '../migrate.ts';
import { count } from '../paging.ts';
import type { Db } from '../tables.ts';

export interface FortReport {
  engine: EngineName;
  /** A file's path, or a URL without its password and the schema's name. */
  location: string;
  schemaVersion: number;
  sizeBytes: number;
  /** Rows by table. */
  tables: Record<string, number>;
}

/** For code that works on whatever tables a schema version has. */
export function untyped(db: Db): Kysely<Record<string, Row>> {
  return db as unknown as Kysely<Record<string, Row>>;
}

export async function countRows(link: Link, db: Db = link.patientDb): Promise<Record<string, number>> {
  const tables: Record<string, number> = {};
  for (const name of (await link.tableNames(db)).sort()) tables[name] = await count(untyped(db).selectFrom(name));
  return tables;
}

async function withExisting<T>(
  location: string,
  fort: string,
  work: (link: Link, engine: EngineName) => Promise<T>,
): Promise<T | undefined> {
  const engine = await openEngine(location);
  try {
    const link = await engine.link(fort, false);
    return link && (await usingLink(link, () => work(link, engine.name)));
  } finally {
    await engine.close();
  }
}

/** Describes a fort's database without creating or migrating it. Undefined if it has none yet. */
export function inspectFort(location: string, fort: string): Promise<FortReport | undefined> {
  return withExisting(location, fort, async (link, engine) => ({
    engine,
    location: link.location,
    schemaVersion: await schemaVersion(link),
    sizeBytes: await link.sizeBytes(),
    tables: await countRows(link),
  }));
}

/** Looks for what reading a few rows would not show. On SQLite it reads the whole file. */
export function findFault(location: string, fort: string): Promise<{ problem: string; fix: string } | undefined> {
  return withExisting(location, fort, async ({ patientDb }, engine) => {
    const ask = async (query: RawBuilder<Row>): Promise<unknown> =>
      Object.values((await query.execute(patientDb)).rows[0] ?? {})[0];
    if (engine === 'sqlite' && (await ask(sql`pragma quick_check(1)`).catch(() => undefined)) !== 'ok') {
      return { problem: 'is damaged', fix: 'Stop the server, move the file aside, and run `workfort restore`.' };
    }
    if (engine === 'postgres' && (await ask(sql`show transaction_read_only`)) === 'on') {
      return { problem: 'is read-only', fix: 'Point `database` at the primary server, and check its disk.' };
    }
    return undefined;
  });
}
