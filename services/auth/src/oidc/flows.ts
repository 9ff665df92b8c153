import { randomBytes } from 'node:crypto';
import { parseCookies } from 'better-auth/cookies';
import type { Context } from '../endpoints/context.ts';

const LIFETIME_S = 30 * 60;
/** Room for the cookies of abandoned flows. Past it the oldest go, before proxies start to refuse the header. */
const EARLIER_FLOWS_BYTES = 3000;
/** With the rest of its flow, a longer address would not fit in a cookie. */
const LONGEST_RETURN = 2500;

/** One trip to the provider. It lives in a signed cookie of its own, so tabs never meet and any replica can end it. */
export interface Flow {
  state: string;
  nonce: string;
  verifier: string;
  /** Path, query and fragment. */
  returnTo: string;
  /** Whether it began with the set-up link. */
  setup: boolean;
  expiresAt: number;
}

/** `wish` if it is a page of the fort, and otherwise the fort's home. */
export function returnAddress(wish: unknown, fortUrl: string): string {
  const home = new URL(`${fortUrl}/`);
  const url = typeof wish === 'string' ? URL.parse(wish, home.href) : null;
  if (url?.origin !== home.origin || !url.pathname.startsWith(home.pathname)) return home.pathname;
  const address = url.pathname + url.search + url.hash;
  return JSON.stringify(address).length > LONGEST_RETURN ? home.pathname : address;
}

export function newFlow(returnTo: string, setup: boolean): Flow {
  const random = (bytes: number): string => randomBytes(bytes).toString('base64url');
  const expiresAt = Date.now() + LIFETIME_S * 1000;
  return { state: random(16), nonce: random(16), verifier: random(32), returnTo, setup, expiresAt };
}

function cookieFor(ctx: Context, state: string): ReturnType<Context['context']['createAuthCookie']> {
  return ctx.context.createAuthCookie(`oidc_${state}`, { maxAge: LIFETIME_S });
}

export async function saveFlow(ctx: Context, flow: Flow): Promise<void> {
  const { name: prefix, attributes } = cookieFor(ctx, '');
  let bytes = 0;
  // Browsers list cookies oldest first (RFC 6265 section 5.4).
  for (const [name, value] of [...parseCookies(ctx.headers?.get('cookie') ?? '')].reverse()) {
    if (!name.startsWith(prefix)) continue;
    bytes += name.length + value.length;
    if (bytes > EARLIER_FLOWS_BYTES) ctx.setCookie(name, '', { ...attributes, maxAge: 0 });
  }
  const value = Buffer.from(JSON.stringify(flow)).toString('base64url');
  await ctx.setSignedCookie(prefix + flow.state, value, ctx.context.secret, attributes);
}

/** The flow that this browser began with `state`, which can be taken only once. */
export async function takeFlow(ctx: Context, state: unknown): Promise<Flow | undefined> {
  if (typeof state !== 'string') return undefined;
  const { name, attributes } = cookieFor(ctx, state);
  const value = await ctx.getSignedCookie(name, ctx.context.secret);
  if (!value) return undefined;
  ctx.setCookie(name, '', { ...attributes, maxAge: 0 });
  try {
    const flow = JSON.parse(Buffer.from(value, 'base64url').toString()) as Flow;
    return flow.state === state && flow.expiresAt > Date.now() ? flow : undefined;
  } catch {
    // A signature does not cover the cookie's name, so this may be another of our cookies, renamed.
    return undefined;
  }
}
