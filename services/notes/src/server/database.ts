import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';

/** Append to this list, and never edit it: `user_version` counts how many have run. */
const MIGRATIONS = [
  `CREATE TABLE notes (
     id TEXT PRIMARY KEY,
     owner TEXT NOT NULL,
     author TEXT NOT NULL,
     title TEXT NOT NULL,
     body TEXT NOT NULL,
     pinned INTEGER NOT NULL DEFAULT 0,
     version INTEGER NOT NULL DEFAULT 1,
     updated_at TEXT NOT NULL
   ) STRICT;
   CREATE INDEX notes_by_owner ON notes (owner);
   CREATE INDEX notes_pinned ON notes (pinned);`,
];

/** Opens notes.sqlite in `dir`, creating it or bringing its schema up to date. */
export function openDatabase(dir: string): DatabaseSync {
  mkdirSync(dir, { recursive: true, mode: 0o700 });
  const db = new DatabaseSync(join(dir, 'notes.sqlite'), { timeout: 5000 });
  db.exec('BEGIN IMMEDIATE');
  const version = Number(db.prepare('PRAGMA user_version').get()?.user_version);
  if (version > MIGRATIONS.length) throw new Error(`${db.location()} was written by a newer release of Notes.`);
  for (const migration of MIGRATIONS.slice(version)) db.exec(migration);
  db.exec(`PRAGMA user_version = ${MIGRATIONS.length}; COMMIT; PRAGMA journal_mode = WAL`);
  return db;
}
