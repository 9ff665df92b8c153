import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startGateway } from '../support/fort.ts';
import { send } from '../support/http.ts';
import { startUpstream } from '../support/upstream.ts';

const PORTAL = { host: 'portal.example.com' };
const OWN = { host: 'own.example.com' };
const FRIEND = 'https://friend.example.com';
let echo, gateway, user;

beforeAll(async () => {
  echo = await startUpstream('echo');
  const services = [{ url: echo.url }];
  gateway = await startGateway({
    public_url: 'https://portal.example.com',
    trusted_origins: [FRIEND],
    trusted_proxies: ['127.0.0.1', '10.0.0.0/8'],
    forts: { test: { services }, own: { host: OWN.host, services } },
  });
  user = await gateway.user('user', { headers: { ...PORTAL, 'x-forwarded-proto': 'https' } });
});
afterAll(() => Promise.all([gateway?.stop(), echo?.stop()]));

describe('writes', () => {
  test.each([
    [{}, 200],
    [{ 'sec-fetch-site': 'same-origin' }, 200],
    [{ 'sec-fetch-site': 'same-origin', origin: 'null' }, 200],
    [{ origin: 'https://portal.example.com' }, 200],
    [{ 'sec-fetch-site': 'same-site', origin: FRIEND }, 200],
    [{ 'sec-fetch-site': 'same-site', origin: 'https://own.example.com' }, 403],
    [{ 'sec-fetch-site': 'cross-site', origin: 'https://portal.example.com' }, 403],
    [{ 'sec-fetch-site': 'cross-site' }, 403],
    [{ origin: 'http://portal.example.com' }, 403],
    [{ origin: 'https://portal.example.com:8443' }, 403],
    [{ origin: 'https://portal.example.com.evil.example' }, 403],
    [{ origin: 'null' }, 403],
  ])('with %j get %i', async (headers, status) => {
    expect((await user.send('/api/echo/x', { method: 'POST', headers })).status).toBe(status);
  });

  test.each(['/api/auth/v1/sign-out', '/_/notifications'])('to %s are checked too', async (path) => {
    expect((await user.send(path, { body: {}, headers: { origin: 'https://evil.example' } })).json.error).toBe(
      'cross_origin',
    );
  });

  test('another site cannot sign a visitor in', async () => {
    await expect(gateway.signIn('user', { headers: { origin: 'https://evil.example' } })).rejects.toThrow('403');
  });
});

describe('CORS', () => {
  const preflight = (origin) =>
    gateway.client(PORTAL).send('/api/echo/x', {
      method: 'OPTIONS',
      headers: { origin, 'access-control-request-method': 'PUT', 'access-control-request-headers': 'content-type' },
    });

  test('a trusted origin may read with credentials, errors included', async () => {
    const allowed = {
      'access-control-allow-origin': FRIEND,
      'access-control-allow-credentials': 'true',
      vary: expect.stringMatching(/^Origin(, Cookie)?$/),
    };
    expect(await preflight(FRIEND)).toMatchObject({
      status: 204,
      headers: { ...allowed, 'access-control-allow-methods': 'PUT' },
    });
    for (const path of ['/api/echo/x', '/api/session', '/api/nope']) {
      expect((await user.send(path, { headers: { origin: FRIEND } })).headers).toMatchObject(allowed);
    }
  });

  test('no other origin may', async () => {
    const answers = [
      await preflight('https://evil.example'),
      await user.send('/api/echo/x', { headers: { origin: 'https://evil.example' } }),
    ];
    expect(answers.map(({ status, headers }) => [status, headers['access-control-allow-origin']])).toEqual([
      [403, undefined],
      [200, undefined],
    ]);
  });
});

describe('behind a trusted proxy', () => {
  test.each([
    ['203.0.113.7', '203.0.113.7'],
    ['198.51.100.1, 203.0.113.7', '203.0.113.7'],
    ['198.51.100.1, 203.0.113.7:4711, 10.1.2.3', '203.0.113.7'],
    ['[2001:db8::1]:443', '2001:db8::1'],
    ['<script>, 10.1.2.3', '10.1.2.3'],
  ])('X-Forwarded-For: %s means %s', async (sent, address) => {
    const { headers } = (await user.send('/api/echo/x', { headers: { 'x-forwarded-for': sent } })).json;
    expect(headers).toMatchObject({
      'x-forwarded-for': address,
      'x-forwarded-proto': 'https',
      'x-forwarded-host': PORTAL.host,
    });
  });

  test("the proxy's request id is kept, if it is harmless", async () => {
    const idFor = async (id) =>
      (await user.send('/api/echo/x', { headers: { 'x-request-id': id } })).json.headers['x-request-id'];
    expect(await idFor('0123456789abcdef')).toBe('0123456789abcdef');
    expect(await idFor('"injected": true')).toMatch(/^[\da-f-]{36}$/);
  });

  test('https brings HSTS and a Secure cookie', async () => {
    expect(user.response.headers['set-cookie'][0]).toMatch(
      /^__Secure-.*; Path=\/forts\/test\/; HttpOnly; SameSite=Lax; Secure$/,
    );
    for (const path of ['/api/echo/x', '/api/session', '/api/nope']) {
      expect((await user.send(path)).headers['strict-transport-security']).toBe('max-age=31536000');
    }
  });
});

describe('a fort with its own host', () => {
  test('is served there alone, and no other fort is', async () => {
    const member = await gateway.user('member', { fort: 'own', headers: OWN });
    expect((await member.send('/api/echo/x')).status).toBe(200);
    expect((await member.send('/api/echo/x', { headers: { host: 'OWN.example.com:443' } })).status).toBe(200);
    expect((await member.send('/api/echo/x', { headers: PORTAL })).status).toBe(404);
    expect((await member.socket('/api/echo/ws', { headers: PORTAL })).status).toBe(404);
    await expect(gateway.signIn('member', { fort: 'own', headers: PORTAL })).rejects.toThrow('404');
    expect((await user.send('/api/session', { headers: OWN })).status).toBe(404);
  });

  test('still publishes its keys to services on any address', async () => {
    expect((await send(gateway.origin, '/forts/own/.well-known/jwks.json')).json.keys).toHaveLength(2);
  });
});

test('pages allow no inline script, no eval and no framing', async () => {
  const { headers } = await user.send('/');
  const policy = headers['content-security-policy'].split('; ');
  expect(policy).toEqual(expect.arrayContaining(["script-src 'self'", "frame-ancestors 'none'", "object-src 'none'"]));
  expect(headers).toMatchObject({ 'x-content-type-options': 'nosniff', 'x-frame-options': 'DENY' });
});
