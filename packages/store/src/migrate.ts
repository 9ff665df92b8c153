import { FortError } from '@workfort/contract';
import { sql } from 'kysely';
import type { Link } from './engines/engine.ts';
import { MIGRATIONS } from './migrations/index.ts';
import type { Db } from './tables.ts';
import { now } from './values.ts';

/** 0 for a database that has never been migrated. */
export async function schemaVersion(link: Link, db: Db = link.db): Promise<number> {
  if (!(await link.tableNames(db)).includes('migration')) return 0;
  const latest = await db.selectFrom('migration').select('version').orderBy('version', 'desc').executeTakeFirst();
  return latest?.version ?? 0;
}

/** The schema version, unless it is from a newer release. */
export async function usableVersion(link: Link, db: Db = link.db, known: number = MIGRATIONS.length): Promise<number> {
  const version = await schemaVersion(link, db);
  if (version <= known) return version;
  throw new FortError(
    'conflict',
    `${link.location} has schema version ${version}, from a newer release; this one knows up to ${known}. ` +
      'Nothing was changed. Upgrade WorkFort, or restore a backup made by this release into an empty database.',
  );
}

/** Brings a fort's database up to date in one transaction. Of several processes that try at once, one does the work. */
export async function migrate(link: Link, migrations: readonly string[] = MIGRATIONS): Promise<void> {
  const found = await usableVersion(link, link.db, migrations.length);
  await link.prepare();
  if (found === migrations.length) return;

  await link.patientDb.transaction().execute(async (trx) => {
    await link.lock(trx);
    await link.enterSchema(trx);
    await sql`create table if not exists migration (version integer primary key, "appliedAt" timestamptz not null)`.execute(
      trx,
    );
    let version = await usableVersion(link, trx, migrations.length);
    for (const migration of migrations.slice(version)) {
      for (const statement of migration.split(/;$/m).filter((text) => text.trim())) {
        await sql.raw(statement).execute(trx);
      }
      await trx.insertInto('migration').values({ version: ++version, appliedAt: now() }).execute();
    }
  });
}
