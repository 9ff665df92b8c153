import type { Kysely, KyselyPlugin } from 'kysely';
import type { EngineName } from './engines/engine.ts';
import type { Db } from './tables.ts';

/** What better-auth takes as its `database` option. */
export interface AuthDatabase {
  db: Kysely<unknown>;
  type: EngineName;
  transaction: false;
}

/** On PostgreSQL its adapter expects the driver to give Dates, where ours gives ISO text. */
const timesAsDates: KyselyPlugin = {
  transformQuery: ({ node }) => node,
  async transformResult({ result }) {
    for (const row of result.rows) {
      for (const [column, value] of Object.entries(row)) {
        if (column.endsWith('At') && typeof value === 'string') row[column] = new Date(value);
      }
    }
    return result;
  },
};

export function authDatabase(db: Db, type: EngineName): AuthDatabase {
  // Its transactions span password hashing and hooks that use the store, which would stall SQLite's one connection.
  return { db: db.withPlugin(timesAsDates) as Kysely<unknown>, type, transaction: false };
}
