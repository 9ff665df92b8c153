import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { Agent } from 'node:http';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startGateway } from '../support/fort.ts';
import { open, send, sendRaw } from '../support/http.ts';
import { claimsOf, startUpstream } from '../support/upstream.ts';

const MOUNT = '/forts/test/api/echo';
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
let echo, based, small, gateway, user;

beforeAll(async () => {
  [echo, based, small] = await Promise.all([
    startUpstream('echo'),
    startUpstream('based', { base: '/v2/app' }),
    startUpstream('small'),
  ]);
  gateway = await startGateway({
    services: [{ url: echo.url }, { url: based.url }, { url: small.url, max_body: '64KB' }],
  });
  user = await gateway.user('user');
});
afterAll(() => Promise.all([gateway, echo, based, small].map((server) => server?.stop())));

describe('bodies', () => {
  test.each([
    ['oddly spaced JSON', 'application/json', Buffer.from('{ "a" :\t1 ,\r\n "b":[ ] }  ')],
    ['JSON that is not', 'application/json', Buffer.from('{nope')],
    ['a form', 'application/x-www-form-urlencoded', Buffer.from('a=1+2&b=%20&a=3')],
    ['5 MB of multipart', 'multipart/form-data; boundary=x', randomBytes(5_000_000)],
  ])('%s arrives as the same bytes', async (_, type, body) => {
    const { json } = await user.send('/api/echo/in', { body, headers: { 'content-type': type } });
    expect(json).toMatchObject({ bytes: body.length, sha256: sha256(body), headers: { 'content-type': type } });
  });

  test('a body reaches the service before the client has finished it', async () => {
    const first = Promise.withResolvers();
    echo.routes['/live'] = (req, res) => req.once('data', first.resolve).on('end', () => res.end());
    const { req, response } = open(gateway.origin, `${MOUNT}/live`, { method: 'POST', headers: user.headers });
    req.write('first');
    expect(String(await first.promise)).toBe('first');
    req.end();
    expect((await response).statusCode).toBe(200);
  });

  test.each(['GET', 'DELETE', 'PATCH', 'PROPFIND'])('%s may carry a chunked body', async (method) => {
    const headers = { 'transfer-encoding': 'chunked' };
    expect((await user.send('/api/echo/in', { method, body: 'abc', headers })).json).toMatchObject({
      method,
      bytes: 3,
    });
  });

  test('Expect: 100-continue gets a bearer, no cookie, and its whole body', async () => {
    const headers = { ...user.headers, expect: '100-continue', 'content-length': 5 };
    const { req, response } = open(gateway.origin, `${MOUNT}/in`, { method: 'POST', headers });
    await once(req, 'continue');
    req.end('hello');
    const seen = JSON.parse(Buffer.concat(await (await response).toArray()));
    expect(seen.sha256).toBe(sha256('hello'));
    expect(claimsOf(seen.headers).sub).toBe(user.id);
    expect(seen.headers.cookie).toBeUndefined();
  });

  test('a refused request is not told to continue', async () => {
    const head = `POST ${MOUNT}/in HTTP/1.1\r\nHost: x\r\nExpect: 100-continue\r\nContent-Length: 5\r\n\r\n`;
    expect(await sendRaw(gateway.origin, head)).toMatch(/^HTTP\/1.1 401 /);
  });

  test('a declared length over max_body is refused unseen, and the connection stays usable', async () => {
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    const refused = await user.send('/api/small/declared', { body: randomBytes(3_000_000), agent });
    expect([refused.status, refused.json.error]).toEqual([413, 'too_large']);
    expect(small.requests.map(({ url }) => url)).not.toContain('/declared');
    expect((await user.send('/api/small/in', { body: randomBytes(65_536), agent })).json.bytes).toBe(65_536);
    agent.destroy();
  });

  test('a chunked body is cut off at max_body, and never looks whole to the service', async () => {
    const headers = { 'transfer-encoding': 'chunked', connection: 'keep-alive' };
    const refused = await user.send('/api/small/chunked', { body: randomBytes(3_000_000), headers });
    expect([refused.status, refused.json.error]).toEqual([413, 'too_large']);
    const seen = small.requests.filter(({ url }) => url === '/chunked');
    await expect.poll(() => seen.every(({ destroyed, complete }) => destroyed && !complete)).toBe(true);
  });
});

describe('headers', () => {
  test("the client's claims about itself are replaced by the truth", async () => {
    const forged = {
      authorization: 'Bearer forged',
      connection: 'authorization, x-forwarded-for, x-private',
      'x-private': 'hop',
      'x-forwarded-for': '203.0.113.9',
      'x-forwarded-host': 'evil.example',
      'x-forwarded-proto': 'https',
      'x-forwarded-prefix': '/evil',
      'x-forwarded-user': 'root',
      x_forwarded_for: '203.0.113.9',
      forwarded: 'for=203.0.113.9',
      'x-real-ip': '203.0.113.9',
      'x-request-id': 'chosen-by-client',
      'proxy-authorization': 'Basic eDp5',
      te: 'trailers',
    };
    const traceparent = '00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01';
    const response = await user.send('/api/echo/x', { headers: { ...forged, traceparent, via: '1.1 edge' } });
    expect(response.json.headers).toEqual({
      host: new URL(echo.url).host,
      connection: 'keep-alive',
      authorization: expect.stringMatching(/^Bearer ey/),
      traceparent,
      via: '1.1 edge, 1.1 workfort',
      'x-request-id': response.headers['x-request-id'],
      'x-forwarded-for': '127.0.0.1',
      'x-forwarded-host': new URL(gateway.origin).host,
      'x-forwarded-proto': 'http',
      'x-forwarded-prefix': MOUNT,
    });
    expect(response.headers['x-request-id']).not.toBe('chosen-by-client');
  });

  test('naming Content-Length in Connection cannot smuggle a second request', async () => {
    const inner = 'GET /smuggled HTTP/1.1\r\nHost: x\r\n\r\n';
    const head = `GET ${MOUNT}/outer HTTP/1.1\r\nHost: x\r\nCookie: ${user.cookie}\r\nConnection: close, content-length\r\n`;
    const answer = await sendRaw(gateway.origin, `${head}Content-Length: ${inner.length}\r\n\r\n${inner}`);
    expect(answer).toContain(`"bytes":${inner.length}`);
    expect(echo.requests.map(({ url }) => url)).not.toContain('/smuggled');
  });

  test('a request with two framings is refused', async () => {
    const head = `POST ${MOUNT}/x HTTP/1.1\r\nHost: x\r\nContent-Length: 3\r\nTransfer-Encoding: chunked\r\n\r\n0\r\n\r\n`;
    expect(await sendRaw(gateway.origin, head)).toMatch(/^HTTP\/1.1 400 .*"bad_request"/s);
  });

  test('an offer to upgrade to h2c is served as a plain request', async () => {
    const headers = { connection: 'Upgrade, HTTP2-Settings', upgrade: 'h2c', 'http2-settings': 'AAEAAEAA' };
    const { json } = await user.send('/api/echo/x', { body: 'abc', headers });
    expect(json.bytes).toBe(3);
    expect(json.headers.upgrade).toBeUndefined();
  });

  test('HTTP/1.0 and the absolute form are served', async () => {
    const answer = await sendRaw(
      gateway.origin,
      `GET http://x${MOUNT}/old?a HTTP/1.0\r\nCookie: ${user.cookie}\r\n\r\n`,
    );
    expect(JSON.parse(answer.split('\r\n\r\n')[1])).toMatchObject({ url: '/old?a', headers: { via: '1.0 workfort' } });
  });

  test('TRACE, which would echo the bearer, is refused', async () => {
    expect((await user.send('/api/echo/x', { method: 'TRACE' })).status).toBe(405);
  });

  test('headers over the limit get a 431 that names it', async () => {
    const { status, json } = await user.send('/api/echo/x', { headers: { 'x-big': 'a'.repeat(40_000) } });
    expect([status, json.error]).toEqual([431, 'headers_too_large']);
    expect(json.message).toContain('32768');
  });

  test('headers that never finish get a 408', async () => {
    expect(await sendRaw(gateway.origin, 'GET /health HTTP/1.1\r\nHost: a\r\n')).toMatch(/^HTTP\/1.1 408 /);
  });

  test("20 kB of other apps' cookies do no harm", async () => {
    const cookie = `junk=${'a'.repeat(20_000)}; ${user.cookie}`;
    expect((await user.send('/api/echo/x', { headers: { cookie } })).status).toBe(200);
  });
});

describe('paths', () => {
  test.each([
    '/items/x%2Fy?q=1%262&q=3',
    '//double//slash/',
    '/a%zz/%/100%25',
    '/caf%C3%A9/%c3%a9?x=../..&y=%',
    '/...a/.hidden/a..b/a.',
    '/odd;a=b/[1]{2}|^?',
    '/',
  ])('%s arrives byte for byte, below any base path', async (path) => {
    expect((await user.send(`/api/echo${path}`)).json.url).toBe(path);
    expect((await user.send(`/api/based${path}`)).json.url).toBe(`/v2/app${path}`);
  });

  test('the bare mount is the root of the service', async () => {
    expect((await user.send('/api/echo?a=1')).json.url).toBe('/?a=1');
    expect((await user.send('/api/based')).json.url).toBe('/v2/app');
  });

  test.each(['..', '%2e%2e', '.%2E', '%252e%252e', '..%2f..', 'a%2f..', '..%5c..', 'a\\..', '..;x', '..%00', '.'])(
    'the segment %s reaches no service',
    async (segment) => {
      const before = based.requests.length + echo.requests.length;
      const { status, json } = await user.send(`/api/based/${segment}/echo/secret`);
      expect([status, json.error]).toEqual([400, 'bad_request']);
      expect(based.requests.length + echo.requests.length).toBe(before);
    },
  );

  test.each([
    '/forts/nope/api/echo/x',
    '/forts/test/api/nope/x',
    '/forts/test/api/echoes/x',
    '/forts/test/api/ECHO/x',
    '/forts/test/api/session/x',
    '/forts/test/api/',
    '/forts/test/_/nope',
    '/forts/test/.well-known/nope',
    '/api/nope',
  ])('%s is a JSON 404', async (path) => {
    const { status, json, headers } = await send(gateway.origin, path, { headers: user.headers });
    expect(status).toBe(404);
    expect(json).toEqual({ error: 'not_found', message: expect.any(String), request_id: headers['x-request-id'] });
  });
});
