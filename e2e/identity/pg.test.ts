import { generateKeyPair, SignJWT } from 'jose';
import { afterAll, describe, expect, test } from 'vitest';
import { PASSWORD, startGateway } from '../support/fort.ts';
import { send } from '../support/http.ts';
import { startProvider } from './provider.ts';

const PORTAL = 'https://portal.example.com';
const provider = await startProvider([`${PORTAL}/forts/a`, `${PORTAL}/forts/fresh`]);
const oidc = provider.settings;

import { startPostgres } from '@workfort/store/testing';

const pg = await startPostgres();
const gateway = await startGateway({
  database: await pg.createDatabase(),
  public_url: PORTAL,
  forts: {
    a: { auth: { oidc, registration: true } },
    fresh: { auth: { oidc, passwords: false } },
    misconfigured: { auth: { oidc: { ...oidc, issuer: oidc.issuer.replace('127.0.0.1', 'localhost') } } },
  },
});
const { store, auth } = gateway.fort('a');
await auth.accounts.create({ username: 'root', email: 'root@example.com', admin: true });
afterAll(async () => {
  await Promise.all([gateway.stop(), provider.stop()]);
  await pg.close();
});

/** As much of a browser as the flow needs: cookies by origin, and redirects. */
function browser() {
  const jars = { [PORTAL]: new Map(), [provider.issuer]: new Map() };
  async function get(address) {
    const { origin, host, pathname, search } = new URL(address, PORTAL);
    const jar = jars[origin];
    const headers = { host, cookie: [...jar.values()].join('; ') };
    const response = await send(origin === PORTAL ? gateway.origin : origin, pathname + search, { headers });
    for (const header of response.headers['set-cookie'] ?? []) {
      if (/^[^=]+=;/.test(header)) jar.delete(header.split('=')[0]);
      else jar.set(header.split('=')[0], header.split(';')[0]);
    }
    return { ...response, next: response.headers.location && new URL(response.headers.location, origin).href };
  }
  /** Goes through the provider, and stops short of the callback. */
  async function approach(account, query = {}, fort = 'a') {
    let { next } = await get(`/forts/${fort}/api/auth/v1/oidc/start?${new URLSearchParams(query)}`);
    while (!next.startsWith(PORTAL))
      ({ next } = await get(next + (next.includes('/interaction/') ? `?account=${account}` : '')));
    return next;
  }
  return {
    get,
    approach,
    jar: jars[PORTAL],
    /** Returns where it ends up. */
    async signIn(...how) {
      const next = await approach(...how);
      return (next.includes('/oidc/callback') ? (await get(next)).next : next).slice(PORTAL.length);
    },
    session: async (fort = 'a') => (await get(`/forts/${fort}/api/session`)).json,
  };
}

async function signedIn(subject, claims) {
  provider.people[subject] = claims;
  const tab = browser();
  const landed = await tab.signIn(subject);
  return { ...tab, landed, ...(await tab.session()), session: tab.session };
}

const groupsOf = async ({ id }) => (await store.groups.ofUser(id)).map(({ name }) => name);
const verified = (email) => ({ email, email_verified: true });

describe('accounts', () => {
  test("groups follow the provider at each sign-in, an admin's additions stay, and `admins` is ignored", async () => {
    const claims = { ...verified('ada@example.com'), name: 'Ada', groups: ['editors', 'old', 'admins', ' Admins', 7] };
    const first = await signedIn('ada', claims);
    expect(first).toMatchObject({ landed: '/forts/a/', admin: false, user: { username: 'ada', displayName: 'Ada' } });
    expect(await groupsOf(first.user)).toEqual(['editors', 'old']);

    await store.groups.join(first.user.id, ['manual']);
    const again = await signedIn('ada', { ...verified('ada.new@example.com'), name: 'Ada N', groups: 'editors' });
    expect(await groupsOf(first.user)).toEqual(['editors', 'manual']);
    expect(await store.users.get(again.user.id)).toMatchObject({ id: first.user.id, email: 'ada.new@example.com' });
    await signedIn('ada', {});
    expect(await groupsOf(first.user)).toEqual(['manual']);
  });

  test('an email joins an existing account only when both sides vouch for it, and only once', async () => {
    const id = await auth.accounts.create({ username: 'bo', email: 'bo@example.com' });
    const body = { email: 'squatted@example.com', password: PASSWORD };
    expect((await gateway.client().send('/api/auth/v1/sign-up/email', { body })).status).toBe(200);
    const refused = { landed: expect.stringContaining('/forts/a/login?error=sso_email_taken'), error: 'no_session' };

    expect(await signedIn('thief', { email: 'bo@example.com', email_verified: false })).toMatchObject(refused);
    expect(await signedIn('thief', { email: 'BO@example.com' })).toMatchObject(refused);
    expect(await signedIn('victim', verified(body.email))).toMatchObject(refused);
    expect((await signedIn('bo', verified('Bo@example.com'))).user.id).toBe(id);
    expect(await signedIn('successor', verified('bo@example.com'))).toMatchObject(refused);
  });

  test("a taken username gets a suffix, and a known person cannot move onto another's email", async () => {
    expect((await signedIn('cy', { preferred_username: 'root' })).user.username).toMatch(/^root-\d+$/);
    const { user, admin } = await signedIn('cy', verified('root@example.com'));
    expect([admin, (await store.users.get(user.id)).email]).toEqual([false, expect.stringMatching(/\.invalid$/)]);
  });

  test('a disabled user stays out', async () => {
    await store.users.update((await signedIn('di', {})).user.id, { disabled: true });
    expect((await signedIn('di', {})).landed).toContain('error=account_disabled');
  });

  test('in a fort without passwords, the set-up link makes its holder admin, once', async () => {
    const setup = new URL(gateway.setupLinks.fresh).searchParams.get('token');
    const [early, holder, rival] = [browser(), browser(), browser()];
    await early.signIn('early', {}, 'fresh');
    expect(await early.signIn('early', { setup: 'guess' }, 'fresh')).toContain('error=setup_invalid');
    const late = await rival.approach('rival', { setup }, 'fresh');
    await holder.signIn('holder', { setup }, 'fresh');
    expect((await rival.get(late)).next).toContain('error=setup_invalid');
    expect([(await early.session('fresh')).admin, (await holder.session('fresh')).admin]).toEqual([false, true]);
  });
});

test('pw', async () => {
  const u = await gateway.user('pgu');
  expect((await u.send('/api/auth/v1/list-sessions')).json.length).toBe(1);
  await expect(gateway.signIn('pgu', { password: 'nope' })).rejects.toThrow('401');
  await expect(gateway.signIn('p\0gu')).rejects.toThrow('401');
  await gateway.signIn('pgu');
  await u.send('/api/auth/v1/sign-out', { body: {} });
  expect((await u.send('/api/session')).status).toBe(401);
});
describe('the flow', () => {
  test('returns to a page of the fort, and from anywhere else to its home', async () => {
    const tab = browser();
    const deep = '/forts/a/notes/x%2Fy?q=1%262&token=mine#part';
    expect(await tab.signIn('ed', { return: deep })).toBe(deep);
    const outside = ['//evil.example/forts/a/', '/\\evil.example', 'https://evil.example/forts/a/', 'javascript:1'];
    for (const address of [...outside, '/forts/ab/', '/forts/a/%2e%2e/b/', `/forts/a/${'x'.repeat(4000)}`]) {
      expect(await tab.signIn('ed', { return: address })).toBe('/forts/a/');
    }
  });

  test('a callback works once, and only in the browser that began it', async () => {
    const [tab, other] = [browser(), browser()];
    const callback = await tab.approach('ed');
    expect((await other.get(callback)).next).toContain('error=sso_expired');
    const own = new URL(await other.approach('thief'));
    own.searchParams.set('code', new URL(await browser().approach('ed')).searchParams.get('code'));
    expect((await other.get(own.href)).next).toContain('error=sso_failed');
    expect((await tab.get(callback)).next).toBe(`${PORTAL}/forts/a/`);
    expect((await tab.get(callback)).next).toContain('error=sso_expired');
  });

  test('abandoned flows do not pile up cookies', async () => {
    const tab = browser();
    for (let each = 0; each < 20; each++) await tab.get('/forts/a/api/auth/v1/oidc/start');
    expect([...tab.jar.values()].join('; ').length).toBeLessThan(4000);
  });

  test('a provider that goes down midway, or is not the one configured, is explained and logged', async () => {
    const tab = browser();
    const callback = await tab.approach('ed', { return: '/forts/a/x' });
    await provider.stop();
    const { next } = await tab.get(callback);
    await provider.resume();
    expect(next).toBe(`${PORTAL}/forts/a/login?error=sso_unavailable&return=%2Fforts%2Fa%2Fx`);
    expect(await tab.signIn('ed', {}, 'misconfigured')).toContain('error=sso_failed');
    expect(gateway.logs.findLast(({ level }) => level === 40 || level === 'warn').msg).toContain('auth.oidc.issuer');
    expect(JSON.stringify(gateway.logs)).not.toMatch(/sample-secret|eyJ|code=/);
  });
});

describe('back-channel logout', () => {
  const events = { 'http://schemas.openid.net/event/backchannel-logout': {} };
  async function deliver(changes, key = provider.privateKey) {
    const claims = { iss: provider.issuer, aud: 'portal', iat: Date.now() / 1000, jti: crypto.randomUUID(), events };
    const token = await new SignJWT({ ...claims, sub: 'flo', ...changes })
      .setProtectedHeader({ alg: 'RS256' })
      .sign(key);
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    const body = `logout_token=${token}`;
    return (await gateway.client(headers).send('/api/auth/v1/oidc/backchannel-logout', { body })).status;
  }

  test("refuses a token that is forged, old, another client's, or not for logout", async () => {
    const flo = await signedIn('flo', {});
    const wrong = [{ aud: 'other' }, { iss: PORTAL }, { iat: 1 }, { events: {} }, { nonce: 'n' }, { sub: undefined }];
    for (const changes of wrong) expect(await deliver(changes)).toBe(400);
    expect(await deliver({}, (await generateKeyPair('RS256')).privateKey)).toBe(400);
    expect((await flo.session()).authenticated).toBe(true);
  });

  test("by subject ends all of that person's sessions, and a replay ends no later one", async () => {
    const tabs = [await signedIn('flo', {}), await signedIn('flo', {}), await signedIn('gus', {})];
    expect(await deliver({ jti: 'once' })).toBe(200);
    tabs.push(await signedIn('flo', {}));
    await deliver({ jti: 'once' });
    const sessions = await Promise.all(tabs.map((tab) => tab.session()));
    expect(sessions.map(({ error }) => error)).toEqual(['session_expired', 'session_expired', undefined, undefined]);
  });
});
