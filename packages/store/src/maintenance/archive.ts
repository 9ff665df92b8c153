import { createInterface } from 'node:readline';
import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { FortError } from '@workfort/contract';
import type { Link, Row } from '../engines/engine.ts';
import { reasonOf } from '../errors.ts';
import type { Db } from '../tables.ts';

export const FORMAT = 'workfort-backup/1';

/** A backup is gzipped JSON, one of these to a line: the header, each fort followed by its rows, and the end. */
export type Entry =
  | { format: string; createdAt: string }
  | { fort: string; schemaVersion: number }
  | { table: string; rows: Row[] }
  | { end: true };

/** These describe the database or the processes that are using it, and not the fort. */
const NOT_BACKED_UP = ['migration', 'event', 'presence', 'rateLimit'];

const GZIP_FAULTS: Record<string, string> = {
  Z_BUF_ERROR: 'it ends early',
  Z_DATA_ERROR: 'it is damaged, encrypted or another kind of file',
};

export async function dataTables(link: Link, db: Db = link.db): Promise<string[]> {
  return (await link.tableNames(db)).filter((table) => !NOT_BACKED_UP.includes(table));
}

export async function* readRows(link: Link, trx: Db): AsyncGenerator<{ table: string; rows: Row[] }> {
  for (const table of await dataTables(link, trx)) {
    // Each blob is a whole published file.
    for await (const rows of link.readTable(trx, table, table === 'blob' ? 1 : 500)) yield { table, rows };
  }
}

function mapValues(entry: Entry, convert: (value: unknown) => unknown): Entry {
  if (!('rows' in entry)) return entry;
  const convertRow = (row: Row): Row => Object.fromEntries(Object.entries(row).map(([k, v]) => [k, convert(v)]));
  return { ...entry, rows: entry.rows.map(convertRow) };
}

export function encodeEntry(entry: Entry): string {
  const encode = (value: unknown): unknown =>
    value instanceof Uint8Array ? { base64: Buffer.from(value).toString('base64') } : value;
  // Some readers, Node's among them, take these two for line ends.
  return `${JSON.stringify(mapValues(entry, encode)).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029')}\n`;
}

function decodeEntry(line: string): Entry {
  const decode = (value: unknown): unknown =>
    value instanceof Object && 'base64' in value ? Buffer.from(String(value.base64), 'base64') : value;
  try {
    return mapValues(JSON.parse(line), decode);
  } catch {
    // The parser's message would quote the line, which may hold a session token.
    throw new Error('a line is not what a backup holds');
  }
}

export function unusable(reason: string): FortError {
  return new FortError('invalid', `This is not a whole WorkFort backup (${reason}). Nothing was changed.`);
}

/** Throws unless the input starts with the header, passes gzip's checksum and reaches its end mark. */
export async function* readArchive(input: Readable): AsyncGenerator<Entry> {
  const text = pipeline(input, createGunzip(), () => {});
  let last: Entry | undefined;
  try {
    for await (const line of createInterface({ input: text })) {
      const entry = decodeEntry(line);
      if (!last && !('format' in entry && entry.format === FORMAT)) throw new Error(`its format is not ${FORMAT}`);
      last = entry;
      yield entry;
    }
  } catch (error) {
    const { code = '', syscall } = error as NodeJS.ErrnoException;
    if (!syscall) throw unusable(GZIP_FAULTS[code] ?? reasonOf(error));
    throw new FortError('unavailable', `Cannot read the backup (${reasonOf(error)}). Nothing was changed.`);
  } finally {
    text.destroy();
  }
  if (!last || !('end' in last)) throw unusable('it ends early');
}
