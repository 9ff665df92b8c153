import { mkdirSync } from 'node:fs';
import { DatabaseSync } from 'node:sqlite';

const SCHEMA_VERSION = 1;
const SCHEMA = `
  CREATE TABLE IF NOT EXISTS people (id TEXT PRIMARY KEY, username TEXT NOT NULL, name TEXT NOT NULL) STRICT;
  CREATE TABLE IF NOT EXISTS messages (
    seq INTEGER PRIMARY KEY AUTOINCREMENT,
    id TEXT NOT NULL,
    channel TEXT NOT NULL,
    author TEXT NOT NULL REFERENCES people,
    body TEXT NOT NULL,
    sent_at TEXT NOT NULL,
    UNIQUE (author, id)
  ) STRICT;
  CREATE INDEX IF NOT EXISTS messages_by_channel ON messages (channel, seq);
  CREATE TABLE IF NOT EXISTS reads (
    person TEXT NOT NULL REFERENCES people,
    channel TEXT NOT NULL,
    seq INTEGER NOT NULL,
    PRIMARY KEY (person, channel)
  ) STRICT;`;

/** Opens chat.sqlite in `dir`, creating it if need be. */
export function openDatabase(dir: string): DatabaseSync {
  mkdirSync(dir, { recursive: true, mode: 0o700 });
  const db = new DatabaseSync(`${dir}/chat.sqlite`, { timeout: 5000 });
  if (Number(db.prepare('PRAGMA user_version').get()?.user_version) > SCHEMA_VERSION) {
    throw new Error(`${db.location()} was written by a newer release of Chat.`);
  }
  db.exec(`PRAGMA journal_mode = WAL; BEGIN IMMEDIATE; ${SCHEMA} PRAGMA user_version = ${SCHEMA_VERSION}; COMMIT`);
  return db;
}
