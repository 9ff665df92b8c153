import type { PostgresPool, PostgresPoolClient } from 'kysely';
import pg from 'pg';
import { DatabaseUnavailableError } from '../errors.ts';
import { withoutNul } from '../values.ts';

const POOL_SIZE = 10;

/**
 * SQLSTATEs that are the server's trouble and not the query's: connection, read-only or timed-out transaction, sign-in,
 * missing database, deadlock, resources (a full disk), shutdown and I/O.
 */
const UNAVAILABLE = /^(08|25006|25P03|28|3D|40|53|55P03|57|58|XX)/;

export function clientConfig(url: string): pg.ClientConfig {
  const types = new pg.TypeOverrides();
  const parseTime = pg.types.getTypeParser(pg.types.builtins.TIMESTAMPTZ) as (text: string) => Date;
  types.setTypeParser(pg.types.builtins.TIMESTAMPTZ, (text: string) => parseTime(text).toISOString());
  types.setTypeParser(pg.types.builtins.INT8, Number);
  return {
    connectionString: url,
    types,
    fallback_application_name: 'workfort',
    connectionTimeoutMillis: 5000,
    keepAlive: true,
    // A replica that freezes inside a transaction would otherwise hold its fort's lock for ever.
    idle_in_transaction_session_timeout: 30_000,
  };
}

export function createPool(url: string): pg.Pool {
  const pool = new pg.Pool({ ...clientConfig(url), max: POOL_SIZE });
  // A lost connection fails its query, if it has one. Left unheard, the same error would end the process.
  pool.on('error', () => {});
  pool.on('connect', (client) => client.on('error', () => {}));
  return pool;
}

/** The shared pool as one Kysely sees it: outages are told from faulty queries, and ending it ends nothing. */
export function borrow(pool: pg.Pool, timeoutMs?: number): PostgresPool {
  return {
    options: {},
    end: async () => {},
    async connect() {
      const client = await pool.connect().catch((error: unknown) => {
        throw new DatabaseUnavailableError(error);
      });
      let outage: DatabaseUnavailableError | undefined;

      async function query(text: string, values: readonly unknown[]): Promise<pg.QueryResult> {
        // The connection is about to be dropped, which rolls back; a "rollback" would only wait for another timeout.
        if (outage) throw outage;
        try {
          const config = { text, values: values.map(withoutNul), query_timeout: timeoutMs };
          return await client.query(config);
        } catch (error) {
          if (error instanceof pg.DatabaseError && !UNAVAILABLE.test(error.code ?? '')) {
            // The detail quotes the row, which may hold a session token or a password hash.
            throw Object.assign(error, { detail: undefined });
          }
          outage = new DatabaseUnavailableError(error);
          throw outage;
        }
      }

      return {
        query,
        release: (discard?: boolean) => client.release(outage ?? discard),
      } as unknown as PostgresPoolClient;
    },
  };
}
