import { join } from 'node:path';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { createRemoteJWKSet, jwtVerify } from 'jose';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { startExternalAuth } from '../support/external-auth.ts';
import { PASSWORD, startGateway } from '../support/fort.ts';
import { cookiesOf } from '../support/http.ts';
import { startUpstream } from '../support/upstream.ts';

const JWT = 'eyJhbGciOiJSUzI1NiJ9.eyJzdWIiOiIxIn0.c2lnbmF0dXJl';

/** How the service answers `/v1/odd`. */
let odd = (_response) => {};
const auth = await startExternalAuth({
  intercept(request, response) {
    if (request.url !== '/v1/odd') return false;
    odd(response);
    return true;
  },
});
const adaId = await auth.addUser('ada', PASSWORD);
const echo = await startUpstream('echo');
const fortWith = (tokens) => ({
  auth: { url: auth.url, tokens, recheck: '1h' },
  services: [{ name: 'echo', url: echo.url }],
});
const forts = { 'auth-service': fortWith('auth-service'), fort: fortWith('fort') };
const gateway = await startGateway({ forts });
const replica = await startGateway({ forts, database: join(gateway.dir, 'state') });
afterAll(async () => {
  await replica.stop();
  await Promise.all([gateway.stop(), auth.stop(), echo.stop()]);
});

function expectNoSecret({ headers: { 'set-cookie': _, ...headers }, text }) {
  expect(JSON.stringify([headers, text])).not.toMatch(new RegExp([...auth.sessionTokens(), 'eyJ'].join('|')));
}

describe.each(Object.keys(forts))('with tokens signed by the %s', (fort) => {
  const signIn = () => gateway.signIn('ada', { fort });

  test('a script with no Origin signs in, and the service gets a token that the page never sees', async () => {
    const ada = await signIn();
    const { headers } = (await ada.send('/api/echo/')).json;
    const keys = fort === 'fort' ? `${gateway.origin}/forts/fort/.well-known/jwks.json` : `${auth.url}/v1/jwks`;
    const { payload } = await jwtVerify(headers.authorization.slice(7), createRemoteJWKSet(new URL(keys)));
    expect([payload.sub, headers.cookie]).toEqual([adaId, undefined]);

    expectNoSecret(ada.response);
    for (const route of ['get-session', 'list-sessions']) {
      const response = await ada.send(`/api/auth/v1/${route}`);
      expect(response.text).toContain(adaId);
      expectNoSecret(response);
    }
  });

  test('a sign-out or a revocation that passes through ends sockets on another replica', async () => {
    const [here, there] = [await signIn(), await signIn()];
    const socketOf = ({ headers }) => replica.client(headers, fort).socket('/api/echo/ws');
    const [mine, theirs] = [await socketOf(here), await socketOf(there)];
    await here.send('/api/auth/v1/revoke-other-sessions', { body: {} });
    await theirs.closed;
    expect(mine.socket.readyState).toBe(WebSocket.OPEN);
    expect((await here.send('/api/auth/v1/sign-out', { method: 'POST' })).status).toBe(200);
    expect((await here.send('/api/session')).status).toBe(401);
    await mine.closed;
  });
});

test('no spelling of a path reaches the token route', async () => {
  const ada = await gateway.signIn('ada');
  const spellings = [
    ...['token', 'TOKEN', 'token/', '/token', 'token?x', 'token;x', 'token.', 'token%20', 'token%00', 'token%3F'],
    ...['%74oken', '%2574oken', './token', 'x/../token', 'x/%2e%2e/token', 'x%2f..%2ftoken', 'x\\..\\token'],
    ...['x/..;/token', '../v1/token', '../ui/../v1/token', 'get-access-token', 'one-time-token/generate'],
  ];
  const paths = [
    ...spellings.map((spelling) => `/api/auth/v1/${spelling}`),
    ...['/api/auth//v1/token', '/api/auth/V1/token', '/api/%61uth/v1/token', '/api/auth/ui/%2e%2e/v1/token'],
  ];
  auth.requests.length = 0;
  for (const path of paths) expect([400, 404], path).toContain((await ada.send(path)).status);
  expect(auth.requests.filter(({ url }) => /oken/i.test(url))).toEqual([]);
});

test("the service gets its own cookies, and none of the client's other credentials or claims", async () => {
  const { cookie } = await gateway.signIn('ada');
  odd = (response) => response.end();
  const own = 'better-auth.state=1';
  const headers = {
    cookie: `other=1; better-auth.session_token=stale; ${cookie}; ${own}; better-auth.state=2`,
    authorization: 'Bearer mine',
    'x-forwarded-for': '10.0.0.1',
    'x-original-url': '/v1/token',
  };
  await gateway.client(headers).send('/api/auth/v1/odd');
  const seen = auth.requests.findLast(({ url }) => url === '/v1/odd').headers;
  expect(seen).toMatchObject({ cookie: `${cookie}; ${own}`, 'x-forwarded-for': '127.0.0.1' });
  expect([seen.authorization, seen['x-original-url']]).toEqual([undefined, undefined]);
});

describe('a service that misbehaves', () => {
  const ada = {};
  beforeAll(async () => void Object.assign(ada, await gateway.signIn('ada', { fort: 'fort' })));
  const answering = (status, headers, body) => {
    odd = (response) => response.writeHead(status, headers).end(body);
    return ada.send('/api/auth/v1/odd');
  };

  test('leaks no token through a page, a redirect, a header or compression', async () => {
    const [, token] = /=([^.]+)/.exec(ada.cookie);
    const json = JSON.stringify({ kept: [{ session: { token }, note: JWT }] });
    const responses = [
      await answering(200, { 'content-type': 'text/html' }, `<p>kept ${token} ${JWT} ${ada.cookie}`),
      await answering(302, { location: `/kept?s=${token}#j=${JWT}`, 'x-token': token, link: `<${JWT}>` }),
      await answering(200, { 'content-encoding': 'gzip' }, gzipSync(json)),
      await answering(400, { 'content-encoding': 'br' }, brotliCompressSync(json)),
    ];
    for (const response of responses) {
      expect(response.headers.location ?? response.text).toContain('kept');
      expectNoSecret(response);
    }
  });

  test('is a 502 when its answer is a failure, too large, or cannot be inspected', async () => {
    const responses = [
      await answering(500, {}, JWT),
      await answering(200, {}, 'x'.repeat(2 ** 21)),
      await answering(200, { 'content-encoding': 'gzip' }, gzipSync('x'.repeat(2 ** 21))),
      await answering(200, { 'content-encoding': 'compress' }, JWT),
      await answering(200, { 'content-type': 'text/plain; charset=utf-16le' }, Buffer.from(JWT, 'utf16le')),
    ];
    expect(responses.map(({ json }) => json.error)).toEqual(Array(5).fill('auth_unavailable'));
  });

  test('has its cookies confined, and its redirects to itself kept under the fort', async () => {
    const cookie = 'better-auth.state=1; Path=/; Domain=example.com; SameSite=None';
    const { headers } = await answering(302, { location: `${auth.url}/v1/error?x=1`, 'set-cookie': cookie });
    expect(headers.location).toBe('/forts/fort/api/auth/v1/error?x=1');
    expect(headers['set-cookie']).toEqual(['better-auth.state=1; Path=/forts/fort/; HttpOnly; SameSite=Lax']);
  });
});

test("one fort's cookie is worth nothing in another fort of the same service", async () => {
  const { cookie } = await gateway.signIn('ada', { fort: 'fort' });
  expect((await replica.client({ cookie }, 'auth-service').send('/api/session')).status).toBe(401);
  expect((await replica.client({ cookie }, 'fort').send('/api/session')).status).toBe(200);
});

test('with the service down, signing out is a 502 that keeps the session', async () => {
  const ada = await gateway.signIn('ada');
  await ada.send('/api/session');
  await auth.stop();
  const { status, json, headers } = await ada.send('/api/auth/v1/sign-out', { body: {} });
  await auth.resume();
  expect([status, json.error, headers['set-cookie']]).toEqual([502, 'auth_unavailable', undefined]);
  expect((await ada.send('/api/auth/v1/get-session')).json.user.id).toBe(adaId);
});

test('a service whose base URL is our https public_url works too, and its registrations are audited', async () => {
  const publicUrl = 'https://portal.example.com';
  const other = await startExternalAuth({ options: { baseURL: publicUrl, emailAndPassword: { enabled: true } } });
  const portal = await startGateway({ public_url: publicUrl, auth: { url: other.url } });
  onTestFinished(() => Promise.all([portal.stop(), other.stop()]));
  const body = { name: 'Bo', email: 'bo@example.com', password: PASSWORD };
  const cookie = cookiesOf(await portal.client().send('/api/auth/v1/sign-up/email', { body }));
  expect(cookie).toMatch(/^__Secure-/);
  expect((await portal.client({ cookie }).send('/api/auth/v1/sign-out', { body: {} })).status).toBe(200);
  expect(other.sessionTokens()).toEqual([]);
  expect((await portal.fort().store.audit.list()).items).toMatchObject([
    { action: 'sign-out', actor: body.email },
    { action: 'sign-in', actor: body.email },
  ]);
});
