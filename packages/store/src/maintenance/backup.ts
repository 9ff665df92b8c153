import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type { Link } from '../engines/engine.ts';
import { explain, openEngine } from '../engines/open.ts';
import { schemaVersion } from '../migrate.ts';
import { now } from '../values.ts';
import { encodeEntry, FORMAT, readRows } from './archive.ts';

export interface FortSummary {
  fort: string;
  rows: number;
}

/**
 * Writes each fort as it was at one instant, while others go on using it. It migrates nothing, and skips the forts
 * that have no database yet.
 */
export async function backup(location: string, forts: string[], output: Writable): Promise<FortSummary[]> {
  const engine = await openEngine(location);
  const summaries: FortSummary[] = [];

  async function* snapshot(fort: string, link: Link): AsyncGenerator<string> {
    const reading = link.patientDb.startTransaction().setAccessMode('read only').setIsolationLevel('repeatable read');
    const trx = await reading.execute();
    try {
      const version = await schemaVersion(link, trx);
      if (version === 0) return;
      const summary = { fort, rows: 0 };
      summaries.push(summary);
      yield encodeEntry({ fort, schemaVersion: version });
      for await (const batch of readRows(link, trx)) {
        summary.rows += batch.rows.length;
        yield encodeEntry(batch);
      }
    } finally {
      await trx.rollback().execute();
    }
  }

  async function* lines(): AsyncGenerator<string> {
    yield encodeEntry({ format: FORMAT, createdAt: now() });
    for (const fort of forts) {
      const link = await engine.link(fort, false);
      if (!link) continue;
      try {
        yield* snapshot(fort, link);
      } catch (error) {
        throw explain(error, link);
      } finally {
        await link.close();
      }
    }
    yield encodeEntry({ end: true });
  }

  try {
    await pipeline(lines(), createGzip(), output);
    return summaries;
  } finally {
    await engine.close();
  }
}
