import type { Session, SessionResponse, User } from '@workfort/contract';
import { ADOPT_SESSION } from '@workfort/contract/boot';
import { type AuthEvents, Emitter, type Listener } from './emitter.ts';
import { fetchSession, fortBase, postSignOut } from './requests.ts';

const STALE_AFTER_HIDDEN_MS = 5 * 60_000;

/** Who is signed in to this page's fort. It never holds a token. Get it from `getAuthClient()`. */
export class AuthClient {
  readonly #events = new Emitter();
  #user: User | null = null;
  #session: Session | null = null;
  #loading: Promise<void> | undefined;
  /** Counts changes of state, so that a slow answer cannot undo a later sign-out. */
  #version = 0;
  #otherTabs: BroadcastChannel | undefined;

  constructor() {
    Object.defineProperty(this, ADOPT_SESSION, { value: (state: SessionResponse | null) => this.#adopt(state) });
    if (typeof document !== 'undefined') this.#refreshAfterAbsence();
  }

  get isAuthenticated(): boolean {
    return this.#user !== null;
  }

  getUser(): User | null {
    return this.#user;
  }

  getSession(): Session | null {
    return this.#session;
  }

  /**
   * Fetches the session, unless one is already known. The shell finishes this before it mounts a remote.
   *
   * @throws {AuthInitError} when the auth service cannot be reached. Calling again retries.
   */
  async init(): Promise<void> {
    if (!this.isAuthenticated) await this.refresh();
  }

  /**
   * Fetches the session again, and emits `logout` if it has ended.
   *
   * @throws {AuthInitError} when the auth service cannot be reached. The state is then left as it was.
   */
  refresh(): Promise<void> {
    const version = this.#version;
    this.#loading ??= fetchSession()
      .then((state) => {
        if (version === this.#version) this.#adopt(state);
      })
      .finally(() => {
        this.#loading = undefined;
      });
    return this.#loading;
  }

  /** Signs out in every tab of this fort. The state is cleared even if the server could not be told. */
  async logout(): Promise<void> {
    await postSignOut().catch(() => {});
    this.#otherTabs?.postMessage('logout');
    this.#adopt(null);
  }

  on<E extends keyof AuthEvents>(event: E, listener: Listener<E>): void {
    this.#events.listeners[event].add(listener);
  }

  off<E extends keyof AuthEvents>(event: E, listener: Listener<E>): void {
    this.#events.listeners[event].delete(listener);
  }

  #adopt(state: SessionResponse | null): void {
    const user = state?.user ?? null;
    this.#version++;
    this.#session = state?.session ?? null;
    // An unchanged user keeps its identity, so that frameworks which compare by reference do not render again.
    if (JSON.stringify(user) === JSON.stringify(this.#user)) return;
    this.#user = user;
    if (user) this.#followOtherTabs();
    else this.#events.emit('logout');
    this.#events.emit('change', user);
  }

  #followOtherTabs(): void {
    if (this.#otherTabs || typeof BroadcastChannel === 'undefined') return;
    this.#otherTabs = new BroadcastChannel(`workfort.auth:${fortBase()}`);
    this.#otherTabs.onmessage = () => this.#adopt(null);
    // Under Node, as in a remote's unit tests, an open channel would keep the process alive.
    (this.#otherTabs as { unref?(): void }).unref?.();
  }

  #refreshAfterAbsence(): void {
    let hiddenAt = document.visibilityState === 'hidden' ? Date.now() : undefined;
    document.addEventListener('visibilitychange', () => {
      if (document.visibilityState === 'hidden') {
        hiddenAt = Date.now();
        return;
      }
      if (hiddenAt !== undefined && Date.now() - hiddenAt > STALE_AFTER_HIDDEN_MS) this.refresh().catch(() => {});
      hiddenAt = undefined;
    });
  }
}
