import { DatabaseUnavailableError } from './errors.ts';

const STALLED_MS = 10_000;

/** Runs work in turn. If the turn at the front stalls or finds the database away, those waiting fail and do not pile up. */
export class WriteQueue {
  readonly #waiting: PromiseWithResolvers<void>[] = [];
  #busy = false;

  async run<T>(work: () => Promise<T>): Promise<T> {
    if (this.#busy) {
      const turn = Promise.withResolvers<void>();
      this.#waiting.push(turn);
      await turn.promise;
    }
    this.#busy = true;
    const stalled = (): void =>
      this.#failWaiting(new DatabaseUnavailableError(new Error('an earlier write is stalled')));
    const watchdog = setInterval(stalled, STALLED_MS).unref();
    try {
      return await work();
    } catch (error) {
      if (error instanceof DatabaseUnavailableError) this.#failWaiting(error);
      throw error;
    } finally {
      clearInterval(watchdog);
      const next = this.#waiting.shift();
      this.#busy = next !== undefined;
      next?.resolve();
    }
  }

  #failWaiting(error: Error): void {
    for (const turn of this.#waiting.splice(0)) turn.reject(error);
  }
}
