import { Repository } from '../scope.ts';
import { fromNow, now, sha256 } from '../values.ts';

export interface RateWindow {
  count: number;
  /** ISO 8601. */
  resetsAt: string;
}

/** Counters that all replicas share. Keys are stored hashed: they may be long, or a password typed as a username. */
export class RateLimits extends Repository {
  /** Counts atomically, and returns the count with this hit in it. A window starts at its first hit. */
  hit(key: string, windowMs: number, amount = 1): Promise<RateWindow> {
    const resetsAt = fromNow(windowMs);
    return this.db
      .insertInto('rateLimit')
      .values({ key: sha256(key), count: amount, resetsAt })
      .onConflict((conflict) =>
        conflict.column('key').doUpdateSet((eb) => {
          const open = eb.case().when('rateLimit.resetsAt', '>', now());
          return {
            count: open
              .then(eb('rateLimit.count', '+', amount))
              .else(eb.ref('excluded.count'))
              .end(),
            resetsAt: open.then(eb.ref('rateLimit.resetsAt')).else(eb.ref('excluded.resetsAt')).end(),
          };
        }),
      )
      .returning(['count', 'resetsAt'])
      .executeTakeFirstOrThrow();
  }

  /** Takes one hit back, for an attempt that was counted before it turned out well. */
  async refund(key: string): Promise<void> {
    await this.db
      .updateTable('rateLimit')
      .set((eb) => ({ count: eb('count', '-', 1) }))
      .where('key', '=', sha256(key))
      .where('count', '>', 0)
      .execute();
  }

  /** Undefined when no window is open. */
  peek(key: string): Promise<RateWindow | undefined> {
    return this.db
      .selectFrom('rateLimit')
      .select(['count', 'resetsAt'])
      .where('key', '=', sha256(key))
      .where('resetsAt', '>', now())
      .executeTakeFirst();
  }

  async clear(key: string): Promise<void> {
    await this.db.deleteFrom('rateLimit').where('key', '=', sha256(key)).execute();
  }

  async sweep(): Promise<void> {
    await this.db.deleteFrom('rateLimit').where('resetsAt', '<=', now()).execute();
  }
}
