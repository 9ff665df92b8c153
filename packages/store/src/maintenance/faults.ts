import { type RawBuilder, sql } from 'kysely';
import type { Link, Row } from '../engines/engine.ts';
import { createLink, openEngine, usingLink } from '../engines/open.ts';

export interface Fault {
  problem: string;
  fix: string;
}

async function ask({ patientDb }: Link, query: RawBuilder<Row>): Promise<unknown> {
  return Object.values((await query.execute(patientDb)).rows[0] ?? {})[0];
}

async function sqliteFault(link: Link): Promise<Fault | undefined> {
  if ((await ask(link, sql`pragma quick_check(1)`).catch(() => undefined)) === 'ok') return undefined;
  return {
    problem: `${link.location} is damaged.`,
    fix: 'Stop the server, move the file aside, and run `workfort restore`.',
  };
}

async function postgresFault(link: Link, exists: boolean): Promise<Fault | undefined> {
  if ((await ask(link, sql`show transaction_read_only`)) === 'on') {
    return {
      problem: `${link.location} is read-only.`,
      fix: 'Point `database` at the primary server, and check its disk.',
    };
  }
  if (exists || (await ask(link, sql`select has_database_privilege(current_database(), 'create')`))) return undefined;
  return {
    problem: `${link.location} does not exist, and this role may not create it.`,
    fix: 'Grant the role CREATE on the database, or create the schema with the role as its owner.',
  };
}

/** Looks for what reading a few rows would not show. It creates nothing, and on SQLite reads the whole file. */
export async function findFault(location: string, fort: string): Promise<Fault | undefined> {
  const engine = await openEngine(location);
  try {
    const found = await engine.link(fort, false);
    if (engine.name === 'sqlite') return found && (await usingLink(found, sqliteFault));
    // On PostgreSQL it is the first migration, and not the link, that makes the schema.
    const link = found ?? (await createLink(engine, fort));
    return await usingLink(link, () => postgresFault(link, found !== undefined));
  } finally {
    await engine.close();
  }
}
