import type { SelectQueryBuilder } from 'kysely';
import { contains, type Page, type PageQuery, page } from '../paging.ts';
import { Repository } from '../scope.ts';
import type { Tables } from '../tables.ts';
import { now, sha256, sortableId } from '../values.ts';

/** Some of what is recorded was typed by strangers. */
const LONGEST_FIELD = 1000;

export type AuditEntry = Omit<Tables['audit'], 'bucket'>;
export type AuditOutcome = AuditEntry['outcome'];

export interface NewAuditEntry {
  action: string;
  /** `success` unless given. */
  outcome?: AuditOutcome;
  /** A name to show, which outlives the account. */
  actor?: string;
  actorId?: string;
  address?: string;
  target?: string;
  detail?: string;
  /** How many occurrences this stands for. */
  count?: number;
}

export interface AuditFilter {
  search?: string;
  action?: string;
  actor?: string;
  outcome?: AuditOutcome;
  /** ISO 8601, inclusive. */
  from?: string;
  /** ISO 8601, exclusive. */
  to?: string;
}

export class Audit extends Repository {
  /** With `coalesce`, entries of one action and `key` within one window share a row, whose `count` grows. */
  async record(entry: NewAuditEntry, coalesce?: { key: string; windowMs: number }): Promise<void> {
    const { action, outcome = 'success', actorId, count = 1 } = entry;
    const [actor, address, target, detail] = [entry.actor, entry.address, entry.target, entry.detail].map((text) =>
      text?.slice(0, LONGEST_FIELD),
    );
    const bucket = coalesce && sha256(`${Math.floor(Date.now() / coalesce.windowMs)} ${action} ${coalesce.key}`);
    const stamp = { id: sortableId(), createdAt: now(), lastAt: now() };
    await this.db
      .insertInto('audit')
      .values({ ...stamp, action, outcome, actor, actorId, address, target, detail, count, bucket })
      .onConflict((conflict) =>
        conflict.column('bucket').doUpdateSet((eb) => ({ count: eb('audit.count', '+', count), lastAt: stamp.lastAt })),
      )
      .execute();
  }

  /** Newest first. */
  list(query: AuditFilter & PageQuery = {}): Promise<Page<AuditEntry>> {
    return page(this.#matching(query), query);
  }

  /** Every match, newest first. It holds no connection between batches, so the reader may be slow. */
  async *stream(filter: AuditFilter = {}): AsyncGenerator<AuditEntry> {
    const query = this.#matching(filter).limit(1000);
    let batch = await query.execute();
    for (let last = batch.at(-1); last; last = batch.at(-1)) {
      yield* batch;
      batch = await query.where('id', '<', last.id).execute();
    }
  }

  /** The actions that occur in the log. */
  async actions(): Promise<string[]> {
    const rows = await this.db.selectFrom('audit').select('action').distinct().orderBy('action').execute();
    return rows.map(({ action }) => action);
  }

  /** Deletes what is older than the retention period. */
  async prune(retentionMs: number): Promise<void> {
    const cutoff = new Date(Math.max(0, Date.now() - retentionMs)).toISOString();
    await this.db.deleteFrom('audit').where('createdAt', '<', cutoff).execute();
  }

  #matching({
    search,
    action,
    actor,
    outcome,
    from,
    to,
  }: AuditFilter): SelectQueryBuilder<Tables, 'audit', AuditEntry> {
    let query = this.db
      .selectFrom('audit')
      .select(['id', 'createdAt', 'lastAt', 'action', 'outcome', 'count'])
      .select(['actor', 'actorId', 'address', 'target', 'detail'])
      .where(contains(['action', 'actor', 'address', 'target', 'detail'], search))
      .where((eb) => eb.and({ action, actor, outcome }));
    if (from) query = query.where('createdAt', '>=', new Date(from).toISOString());
    if (to) query = query.where('createdAt', '<', new Date(to).toISOString());
    return query.orderBy('id', 'desc');
  }
}
