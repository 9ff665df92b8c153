import { FortError } from '@workfort/contract';
import { parseJson } from '../http/fetch.ts';
import type { Caller } from '../sessions/caller.ts';
import { clearCookies, sessionCookies } from '../sessions/cookies.ts';
import { lookUpCookie } from '../sessions/look-up.ts';
import { announceChange } from './announce.ts';
import type { Answer } from './answer.ts';
import { limitGuesses, limitRegistrations } from './attempts.ts';
import { auditFailure, auditSignIn, auditSignOut } from './audit.ts';
import { bindSession } from './binding.ts';
import { claimedAccount, readForm } from './credentials.ts';
import { type Exchange, forward } from './forward.ts';

/** Routes that tell a signed-in caller whether a password or code was right. */
const CHECKS_A_SECRET = /^\/(?:change-password|verify-password|delete-user|two-factor\/.+)$/;

function nameOf(cookie: string): string {
  return cookie.slice(0, cookie.indexOf('='));
}

function withJson(exchange: Exchange, data: object): Exchange {
  return { ...exchange, body: Buffer.from(JSON.stringify(data)), contentType: 'application/json' };
}

/** Whose session cookie came with the request. Of several, that is the one that is valid here. */
async function sessionHolder({ visit, fort }: Exchange): Promise<Caller | undefined> {
  try {
    const caller = await fort.sessions.identify(visit);
    return caller.apiKey ? undefined : caller;
  } catch (error) {
    if (error instanceof FortError && (error.code === 'no_session' || error.code === 'session_expired')) return;
    throw error;
  }
}

/** Notes a session that began away from the sign-in routes: by registration, a second factor or a provider's callback. */
async function welcome(exchange: Exchange, session: string): Promise<void> {
  const { fort } = exchange;
  await bindSession(fort, session);
  // The embedded service audits these itself.
  if (fort.config.auth.kind === 'embedded') return;
  const found = await lookUpCookie(fort, session, false).catch(() => undefined);
  await auditSignIn(exchange, undefined, found?.caller.user);
}

export async function signIn(exchange: Exchange): Promise<Answer> {
  const form = readForm(exchange.body);
  const account = await claimedAccount(exchange, form);
  // The auth service gets the form as we read it, so that no body can name one account to us and another to it.
  const answer = await limitGuesses(exchange, account?.key, () => forward(withJson(exchange, form)));
  if (answer.status >= 400) {
    await auditFailure(exchange, account, answer.status);
  } else if (answer.session) {
    await bindSession(exchange.fort, answer.session);
    await auditSignIn(exchange, account, Object(parseJson(Buffer.from(answer.body))).user);
  }
  return answer;
}

export async function register(exchange: Exchange): Promise<Answer> {
  await limitRegistrations(exchange);
  const answer = await forward(exchange);
  if (answer.session) await welcome(exchange, answer.session);
  return answer;
}

/** Ends every session whose cookie came along: one left over would keep the browser signed in. */
export async function signOut(exchange: Exchange): Promise<Answer> {
  const { visit, fort } = exchange;
  const caller = await sessionHolder(exchange);
  const cookies = sessionCookies(visit.req.headers.cookie);
  const request = withJson(exchange, readForm(exchange.body));
  const main = caller?.credential ?? cookies[0];
  const others = cookies.filter((cookie) => cookie !== main);
  for (const cookie of others) await forward(request, cookie);
  const answer = await forward(request, main);
  if (answer.status >= 400) return answer;

  if (caller) {
    await announceChange(exchange, caller, others.length > 0);
    await auditSignOut(exchange, caller);
  }
  const uncleared = cookies.filter((cookie) => !answer.setCookies.some((set) => nameOf(set) === nameOf(cookie)));
  return { ...answer, setCookies: [...answer.setCookies, ...clearCookies(uncleared, fort)] };
}

/** Any other route. */
export async function passOn(exchange: Exchange): Promise<Answer> {
  const { visit, fort, route } = exchange;
  const caller = await sessionHolder(exchange);
  const ask = (): Promise<Answer> => forward(exchange, caller?.credential);
  const answer = await (CHECKS_A_SECRET.test(route) ? limitGuesses(exchange, caller?.user.id, ask) : ask());
  if (answer.status < 400) await announceChange(exchange, caller);
  if (answer.session && answer.session !== caller?.credential) await welcome(exchange, answer.session);
  // Our look-up may have renewed the session, in which case the auth service saw no need to.
  const renewal = fort.sessions.renewCookie(visit) ?? [];
  return answer.setCookies.length > 0 ? answer : { ...answer, setCookies: renewal };
}
