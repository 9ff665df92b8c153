import type { Gateway } from '../gateway.ts';

/** Starts the `metrics_listen` listener, if there is one. Returns a function that stops it. */
export async function startMetrics(_gateway: Gateway): Promise<(() => Promise<void>) | undefined> {
  return undefined;
}
