import { type ChildProcess, spawnSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';

const START_LIMIT_MS = 60_000;
const STOP_LIMIT_MS = 12_000;

const running = new Set<Child>();

process.once('exit', () => {
  for (const child of running) child.signal('SIGKILL');
});

/** Spawn options that put a process and all it starts in one group, so that they can be ended together. */
export const OWN_GROUP = { detached: process.platform !== 'win32' } as const;

/** A server process, spawned with `OWN_GROUP`, that does not outlive this one. */
export class Child {
  readonly #process: ChildProcess;
  readonly #closed: Promise<unknown>;
  #output = '';

  constructor(process: ChildProcess, onOutput: (text: string) => void) {
    this.#process = process;
    const record = (text: string): void => {
      this.#output = (this.#output + text).slice(-8000);
      onOutput(text);
    };
    for (const stream of [process.stdout, process.stderr]) stream?.setEncoding('utf8').on('data', record);
    process.on('error', (error) => record(`${error.message}\n`));
    running.add(this);
    // Waiting for the pipes, and not the exit, also waits for whatever a shell or npm started.
    this.#closed = new Promise((resolve) => process.once('close', resolve)).then(() => running.delete(this));
  }

  /** Waits for `isReady`. If the process ends or takes too long, throws with what it printed. */
  async until(isReady: () => boolean | Promise<boolean>, what: string): Promise<void> {
    const deadline = Date.now() + START_LIMIT_MS;
    while (!(await isReady())) {
      const ended = !running.has(this);
      if (ended || Date.now() > deadline) {
        await this.stop();
        const problem = ended ? 'ended before it was ready' : `was not ready after ${START_LIMIT_MS / 1000} s`;
        throw new Error(`${what} ${problem}. It printed:\n${this.#output.trimEnd() || '(nothing)'}`);
      }
      await sleep(25);
    }
  }

  signal(name: NodeJS.Signals): void {
    const { pid } = this.#process;
    if (pid === undefined || !running.has(this)) return;
    try {
      if (OWN_GROUP.detached) process.kill(-pid, name);
      else spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
    }
  }

  async stop(): Promise<void> {
    this.signal('SIGTERM');
    const timer = setTimeout(() => this.signal('SIGKILL'), STOP_LIMIT_MS);
    await this.#closed;
    clearTimeout(timer);
  }
}
