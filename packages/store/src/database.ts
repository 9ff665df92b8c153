import { FORT_NAME, FortError } from '@workfort/contract';
import type { Engine, EngineName, Link } from './engines/engine.ts';
import { sqliteEngine } from './engines/sqlite.ts';
import { DatabaseUnavailableError, reasonOf } from './errors.ts';
import { createFortStore, type FortStore } from './fort-store.ts';
import { isPostgresUrl } from './location.ts';
import { migrate } from './migrate.ts';

/** The databases of all forts. */
export interface Database {
  readonly engine: EngineName;
  /** Creates or migrates the fort's database as needed. */
  openFort(name: string): Promise<FortStore>;
  /** Rejects with `DatabaseUnavailableError` while the database cannot be reached. */
  ping(): Promise<void>;
  /** Also closes every fort that is still open. */
  close(): Promise<void>;
}

/** @param location A folder of SQLite files, or a `postgres://` URL. */
export async function openDatabase(location: string): Promise<Database> {
  const engine = await openEngine(location);
  const links = new Set<Link>();

  function close(link: Link): Promise<void> {
    links.delete(link);
    return link.close();
  }

  return {
    engine: engine.name,
    async openFort(name) {
      if (!FORT_NAME.test(name)) throw new FortError('invalid', `${JSON.stringify(name)} is not a fort's name.`);
      const link = (await engine.link(name, true)) as Link;
      links.add(link);
      try {
        await migrate(link);
        return { ...(await createFortStore(engine.name, link)), close: () => close(link) };
      } catch (error) {
        await close(link);
        throw explain(error, link);
      }
    },
    ping: () => engine.ping(),
    async close() {
      await Promise.all([...links].map(close));
      await engine.close();
    },
  };
}

async function openEngine(location: string): Promise<Engine> {
  if (!isPostgresUrl(location)) return sqliteEngine(location);
  const { postgresEngine } = await import('./engines/postgres.ts');
  return postgresEngine(location);
}

function explain(error: unknown, link: Link): FortError {
  if (error instanceof FortError && !(error instanceof DatabaseUnavailableError)) return error;
  return new FortError(
    'unavailable',
    `Cannot use ${link.location} (${reasonOf(error)}). Check that it is WorkFort's, that this user may write to it, ` +
      'and that its disk has room. If it is damaged, restore a backup.',
    { cause: error },
  );
}
