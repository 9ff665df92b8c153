import type { SessionResponse } from '@workfort/contract';

const TIMEOUT_MS = 15_000;

/** The auth service could not say whether anyone is signed in. It never means "signed out". */
export class AuthInitError extends Error {
  override readonly name: string = 'AuthInitError';
}

/** `/forts/{f}`, or nothing on a page outside every fort. */
export function fortBase(): string | undefined {
  return globalThis.location?.pathname.match(/^\/forts\/[^/]+/)?.[0];
}

export async function fetchSession(): Promise<SessionResponse | null> {
  const base = fortBase();
  if (!base) return null;
  try {
    const response = await fetch(`${base}/api/session`, { cache: 'no-store', signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (response.status === 401) return null;
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const body: SessionResponse | null = await response.json();
    if (!body?.user || !body.session) throw new Error('the answer holds no session');
    return body;
  } catch (cause) {
    throw new AuthInitError(`Could not check the session: ${(cause as Error).message}`, { cause });
  }
}

export async function postSignOut(): Promise<void> {
  const base = fortBase();
  if (!base) return;
  await fetch(`${base}/api/auth/v1/sign-out`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: '{}',
    keepalive: true,
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
}
