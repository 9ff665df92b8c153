import type { User } from '@workfort/contract';

/** What each of the auth client's events carries. */
export interface AuthEvents {
  /** Someone signed in or out, or the user's details changed. */
  change: [user: User | null];
  /** The session ended, here or elsewhere. `change` follows. */
  logout: [];
}

export type Listener<E extends keyof AuthEvents> = (...detail: AuthEvents[E]) => void;

export class Emitter {
  readonly listeners: { [E in keyof AuthEvents]: Set<Listener<E>> } = { change: new Set(), logout: new Set() };

  emit<E extends keyof AuthEvents>(event: E, ...detail: AuthEvents[E]): void {
    for (const listener of [...this.listeners[event]]) {
      try {
        listener(...detail);
      } catch (error) {
        console.error(`A listener for the auth client's "${event}" event threw.`, error);
      }
    }
  }
}
