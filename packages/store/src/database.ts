import type { EngineName, Link } from './engines/engine.ts';
import { createLink, explain, openEngine } from './engines/open.ts';
import { createFortStore, type FortStore } from './fort-store.ts';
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
      const link = await createLink(engine, name);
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
