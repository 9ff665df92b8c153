import { AuthClient } from './client.ts';

export type { Session, User } from '@workfort/contract';
export type { AuthEvents } from './emitter.ts';
export { AuthInitError } from './requests.ts';
export { AuthClient };

// Kept on the global object, so that a remote which bundles its own copy of this package still shares the instance.
const INSTANCE = Symbol.for('workfort.auth.client');

/**
 * The page's one auth client.
 *
 * @example
 * const auth = getAuthClient();
 * greet(auth.getUser());
 * auth.on('change', greet);
 */
export function getAuthClient(): AuthClient {
  const scope = globalThis as { [INSTANCE]?: AuthClient };
  scope[INSTANCE] ??= new AuthClient();
  return scope[INSTANCE];
}
