import type { Repositories, StoredUser } from '@workfort/store';
import type { JWTPayload } from 'jose';
import { SsoFailure } from './failure.ts';
import { identityAt } from './members.ts';
import { LOGOUT_TOKEN_AGE_S } from './provider.ts';

const LOGOUT_EVENT = 'http://schemas.openid.net/event/backchannel-logout';

/** Stands for the provider's session when an ID token names none. */
export function unnamedSession(subject: string): string {
  return `subject ${subject}`;
}

/**
 * Ends the sessions that a verified logout token names (OpenID Connect Back-Channel Logout 1.0, section 2.6). Run it
 * in a transaction.
 */
export async function endSessions(
  tx: Repositories,
  issuer: string,
  { events, nonce, jti, sub, sid }: JWTPayload,
): Promise<{ user?: StoredUser; ended: number }> {
  if (!Object(events)[LOGOUT_EVENT] || nonce !== undefined || !jti || !(sub || typeof sid === 'string')) {
    throw new SsoFailure('sso_failed', 'the token is not a logout token');
  }
  // A replay must not end sessions that began since.
  if ((await tx.rateLimits.hit(`logout-token ${jti}`, 2 * LOGOUT_TOKEN_AGE_S * 1000)).count > 1) return { ended: 0 };

  const userId = sub && (await tx.credentials.findUserId(identityAt(issuer, sub)));
  const user = userId ? await tx.users.get(userId) : undefined;
  if (typeof sid !== 'string') return { user, ended: user ? await tx.sessions.revokeAll(user.id) : 0 };
  const unnamed = sub ? await tx.sessions.revokeByOidcSid(unnamedSession(sub)) : 0;
  return { user, ended: unnamed + (await tx.sessions.revokeByOidcSid(sid)) };
}
