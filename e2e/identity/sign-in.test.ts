import { afterAll, expect, test, vi } from 'vitest';
import { PASSWORD, startGateway } from '../support/fort.ts';
import { cookiesOf } from '../support/http.ts';

const STALE = 'better-auth.session_token=left-over.from-another-app';
const gateway = await startGateway({ forts: { a: {}, ab: {}, empty: {} } });
await gateway.user('ada');
afterAll(() => gateway.stop());

const signIn = (body, headers) => gateway.client(headers).send('/api/auth/v1/sign-in/email', { body });
const signOut = (cookie) => gateway.client({ cookie }).send('/api/auth/v1/sign-out', { method: 'POST' });
const statusOf = async (cookie, fort) => (await gateway.client({ cookie }, fort).send('/api/session')).status;
const ada = { email: 'ada@example.com', password: PASSWORD };

test('the cookie is confined to the fort, and no body holds its token', async () => {
  const response = await signIn(ada);
  expect(response.headers['set-cookie']).toEqual([
    expect.stringMatching(
      /^better-auth.session_token=[^;]+; Max-Age=43200; Path=\/forts\/a\/; HttpOnly; SameSite=Lax$/,
    ),
  ]);
  const cookie = cookiesOf(response);
  const [, token] = /=([^.]+)/.exec(cookie);
  const session = await gateway.client({ cookie }).send('/api/auth/v1/get-session');
  const sessions = await gateway.client({ cookie }).send('/api/auth/v1/list-sessions');
  expect(session.json.user.username).toBe('ada');
  expect(sessions.json.length).toBeGreaterThan(1);
  for (const { text } of [response, session, sessions]) expect(text).not.toMatch(new RegExp(`${token}|"token"`));
  expect([await statusOf(cookie, 'a'), await statusOf(cookie, 'ab')]).toEqual([200, 401]);
});

test.each([
  ['after', (cookie) => `${cookie}; ${STALE}; other="un;closed; =; junk`],
  ['before', (cookie) => `%E0%A4; ${STALE}; ${cookie}`],
])('a stale cookie of the same name %s ours breaks neither sign-in nor sign-out', async (_, among) => {
  const cookie = cookiesOf(await signIn(ada, { cookie: among('') }));
  const { json } = await gateway.client({ cookie: among(cookie) }).send('/api/auth/v1/get-session');
  expect(json.user.username).toBe('ada');
  const response = await signOut(among(cookie));
  expect(response.headers['set-cookie'][0]).toMatch(/^better-auth.session_token=; Max-Age=0; Path=\/forts\/a\//);
  expect(await statusOf(cookie)).toBe(401);
});

test('signing out twice, or with no cookie, is harmless', async () => {
  for (const cookie of [STALE, '']) expect((await signOut(cookie)).status).toBe(200);
});

test('another site cannot sign a visitor in', async () => {
  const { status, json } = await signIn(ada, { origin: 'https://elsewhere.example' });
  expect([status, json.error]).toEqual([403, 'cross_origin']);
});

test('a form works as JSON does, and a bad or huge body is refused', async () => {
  expect((await signIn(String(new URLSearchParams(ada)))).status).toBe(200);
  for (const body of ['{"email":', 'null', '[]', { email: {}, password: 1 }, undefined]) {
    const { status } = await gateway.client().send('/api/auth/v1/sign-in/email', { method: 'POST', body });
    expect(status).toBe(400);
  }
  expect((await signIn({ ...ada, padding: 'x'.repeat(70_000) })).json.error).toBe('too_large');
});

test('sign-ins, failures and sign-outs are audited, without what may be a password', async () => {
  await signIn({ ...ada, password: 'wrong guess' });
  await signIn({ email: 'my.p@ssword.here', password: 'ada' });
  await signOut(cookiesOf(await signIn(ada)));
  const { items } = await gateway.fort().store.audit.list({ limit: 2 });
  expect(items).toMatchObject([
    { action: 'sign-out', actor: 'ada' },
    { action: 'sign-in', outcome: 'success', actor: 'ada', address: '127.0.0.1' },
  ]);
  const failures = (await gateway.fort().store.audit.list({ outcome: 'failure' })).items;
  expect(failures.map(({ target }) => target)).toEqual(expect.arrayContaining(['ada', null]));
  expect(JSON.stringify([failures, gateway.logs])).not.toMatch(/p@ssword|wrong guess|sample password/);
});

test('the printed set-up link signs in the first admin', async () => {
  const token = new URL(gateway.setupLinks.empty).searchParams.get('token');
  const body = { token, username: 'first', ...ada };
  const cookie = cookiesOf(await gateway.client({}, 'empty').send('/api/auth/v1/setup', { body }));
  expect((await gateway.client({ cookie }, 'empty').send('/api/session')).json.admin).toBe(true);
});

test('with the database down, signing in is a 502 and signing out keeps the cookie', async () => {
  const { cookie } = await gateway.user('bo', { fort: 'ab' });
  const fort = gateway.fort('ab');
  await fort.store.close();
  vi.spyOn(fort.store, 'close').mockResolvedValue();
  for (const route of ['sign-in/username', 'sign-out']) {
    const body = { username: 'bo', password: PASSWORD };
    const { status, json, headers } = await gateway.client({ cookie }, 'ab').send(`/api/auth/v1/${route}`, { body });
    expect([status, json.error, headers['set-cookie']]).toEqual([502, 'auth_unavailable', undefined]);
  }
});
