import type { Fort } from '../forts/fort.ts';
import { lookUpCookie } from '../sessions/look-up.ts';
import type { Exchange } from './forward.ts';

/** The longest that a browser keeps a cookie. */
const BOUND_MS = 400 * 24 * 3_600_000;

/** The other forts of the same external auth service, which cannot itself tell their sessions apart. */
function siblingsOf(fort: Fort): Fort[] {
  const { auth } = fort.config;
  if (auth.kind !== 'external') return [];
  return [...fort.gateway.forts.values()].filter(
    (other) => other !== fort && other.config.auth.kind === 'external' && other.config.auth.url === auth.url,
  );
}

/** Sessions are bound by id, since one cookie has many spellings. Undefined where no other fort would know it. */
async function sharedSessionId({ visit, fort }: Exchange, cookie: string): Promise<string | undefined> {
  if (siblingsOf(fort).length === 0) return undefined;
  return (await lookUpCookie(fort, cookie, false, visit.client.address))?.caller.session.id;
}

/** Notes that this session cookie (`name=value`) was issued through this fort. */
export async function bindSession(exchange: Exchange, cookie: string): Promise<void> {
  const { fort } = exchange;
  fort.sessions.expect(cookie);
  const sessionId = await sharedSessionId(exchange, cookie);
  if (sessionId !== undefined) await fort.store.sessions.bind(sessionId, BOUND_MS);
}

/** Whether the session was issued through another fort, and so is worth nothing in this one. */
export async function isBoundElsewhere(fort: Fort, sessionId: string): Promise<boolean> {
  const holds = ({ store }: Fort): Promise<boolean> => store.sessions.isBound(sessionId);
  const siblings = siblingsOf(fort);
  if (siblings.length === 0 || (await holds(fort))) return false;
  return (await Promise.all(siblings.map(holds))).includes(true);
}

/** The same, for a session cookie (`name=value`). */
export async function isCookieBoundElsewhere(exchange: Exchange, cookie: string): Promise<boolean> {
  const sessionId = await sharedSessionId(exchange, cookie);
  return sessionId !== undefined && isBoundElsewhere(exchange.fort, sessionId);
}
