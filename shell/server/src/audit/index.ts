import type { FortStore } from '@workfort/store';
import type { Visit } from '../http/visit.ts';
import type { Logger } from '../log.ts';

/** A fort's audit log, as requests write to it. */
export class AuditLog {
  readonly #store: FortStore;
  readonly #log: Logger;

  constructor(store: FortStore, log: Logger) {
    this.#store = store;
    this.#log = log;
  }

  /** Notes a refused request, without holding it up. */
  denied({ caller, client }: Visit, { target, reason }: { target: string; reason: string }): void {
    const who = { actor: caller?.user.username, actorId: caller?.user.id, address: client.address };
    this.#store.audit
      .record(
        { action: 'access.denied', outcome: 'denied', ...who, target, detail: reason },
        { key: `${who.actorId} ${target}`, windowMs: 600_000 },
      )
      .catch((err: unknown) => this.#log.error({ err }, 'could not write to the audit log'));
  }

  /** Writes whatever is still held in memory. */
  async close(): Promise<void> {}
}
