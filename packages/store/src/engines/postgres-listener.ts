import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { DatabaseUnavailableError } from '../errors.ts';
import { decodeMessage, type Message } from './message.ts';
import { clientConfig } from './postgres-pool.ts';

export const CHANNEL = 'workfort';

const HEARTBEAT_MS = 1000;
const HEARTBEAT_TIMEOUT_MS = 3000;
const RECONNECT_MS = 500;

export interface ListenerHandlers {
  message(message: Message): void;
  /** Messages are being missed, or were until now. */
  gap(): void;
}

/** Keeps one LISTEN connection open until `signal` aborts. Resolves once it first listens. */
export async function listen(url: string, handlers: ListenerHandlers, signal: AbortSignal): Promise<void> {
  async function connect(): Promise<pg.Client> {
    const client = new pg.Client({ ...clientConfig(url), query_timeout: HEARTBEAT_TIMEOUT_MS });
    client.on('error', () => {});
    client.on('notification', ({ payload }) => {
      const message = decodeMessage(payload ?? '');
      if (message) handlers.message(message);
    });
    try {
      await client.connect();
      await client.query(`listen ${CHANNEL}`);
      return client;
    } catch (error) {
      void client.end();
      throw new DatabaseUnavailableError(error);
    }
  }

  /** A cut cable or a frozen server closes nothing, so silence has to be tested for. */
  async function untilLost(client: pg.Client): Promise<void> {
    const lost = new AbortController();
    const stop = (): void => lost.abort();
    client.once('error', stop);
    signal.addEventListener('abort', stop);
    while (!signal.aborted && !lost.signal.aborted) {
      await sleep(HEARTBEAT_MS, undefined, { signal: lost.signal })
        .then(() => client.query('select 1'))
        .catch(stop);
    }
    signal.removeEventListener('abort', stop);
    void client.end();
  }

  async function maintain(first: pg.Client): Promise<void> {
    await untilLost(first);
    // Repeated while the connection is down: the pool may still work, and what it reads must not be cached for long.
    while (!signal.aborted) {
      handlers.gap();
      await sleep(RECONNECT_MS);
      const client = signal.aborted ? undefined : await connect().catch(() => undefined);
      if (!client) continue;
      handlers.gap();
      await untilLost(client);
    }
  }

  void maintain(await connect());
}
