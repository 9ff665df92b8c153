import { Repository } from '../scope.ts';
import { fromNow, now } from '../values.ts';

/** A session has at least one socket open to a service. */
export interface OpenSocket {
  sessionId: string;
  service: string;
}

export interface ReplicaPresence {
  replica: string;
  sockets: OpenSocket[];
  /** ISO 8601. No event marks a lapse, so look again by then. */
  expiresAt: string;
}

/** Each replica states its whole set, so one write repairs whatever an outage lost. */
export class Presence extends Repository {
  /** Call it on a change, and again within `ttlMs`: a replica that was killed lapses. Publishes only a change. */
  set(replica: string, open: OpenSocket[], ttlMs: number): Promise<void> {
    const sockets = JSON.stringify(open);
    return this.scope.write(async ({ db, emit }) => {
      const old = await db.deleteFrom('presence').where('replica', '=', replica).returningAll().executeTakeFirst();
      const row = { replica, sockets, expiresAt: fromNow(ttlMs) };
      if (open.length > 0) await db.insertInto('presence').values(row).execute();
      if (sockets !== (old && old.expiresAt > now() ? old.sockets : '[]')) emit({ type: 'presence-changed' });
    });
  }

  async list(): Promise<ReplicaPresence[]> {
    const rows = await this.db.selectFrom('presence').selectAll().where('expiresAt', '>', now()).execute();
    return rows.map((row) => ({ ...row, sockets: JSON.parse(row.sockets) }));
  }

  async sweep(): Promise<void> {
    await this.db.deleteFrom('presence').where('expiresAt', '<=', now()).execute();
  }
}
