import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { openDatabase } from '../database.ts';
import type { EngineName } from '../engines/engine.ts';
import type { FortStore, NewUser, StoreEvent } from '../index.ts';
import { untyped } from '../maintenance/inspect.ts';
import type { Db } from '../tables.ts';
import { startPostgres, type TestPostgres } from './postgres.ts';

export const ENGINES: EngineName[] = ['sqlite', 'postgres'];

export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'workfort-store-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Starts a PostgreSQL for the calling test file. */
export function useEngines(): { postgres(): TestPostgres; emptyLocation(engine: EngineName): Promise<string> } {
  let postgres: TestPostgres;
  beforeAll(async () => {
    postgres = await startPostgres();
  });
  afterAll(() => postgres.close());
  return {
    postgres: () => postgres,
    emptyLocation: async (engine) => (engine === 'sqlite' ? temporaryFolder() : postgres.createDatabase()),
  };
}

/** Opens a fort on connections of its own, as another process would, until the test ends. */
export async function connect(location: string, fort = 'test'): Promise<FortStore> {
  const database = await openDatabase(location);
  onTestFinished(() => database.close());
  return database.openFort(fort);
}

export function sampleUser(username: string, more: Partial<NewUser> = {}): NewUser {
  return { username, email: `${username}@example.com`, ...more };
}

/** A list that grows with each event that the store hears. */
export function recordEvents(store: FortStore): StoreEvent[] {
  const events: StoreEvent[] = [];
  store.bus.subscribe((event) => events.push(event));
  return events;
}

/** Writes a session as better-auth does, with Dates. */
export async function addSession(store: FortStore, id: string, userId: string, more: object = {}): Promise<void> {
  const times = { createdAt: new Date(), updatedAt: new Date(), expiresAt: new Date(Date.now() + 60_000) };
  const session = { id, userId, token: `token-${id}`, ...times, ...more };
  await untyped(store.authDatabase.db as Db)
    .insertInto('session')
    .values(session)
    .execute();
}
