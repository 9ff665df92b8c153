import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { brotliDecompressSync, gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startGateway } from '../support/fort.ts';
import { open, sendRaw } from '../support/http.ts';
import { startUpstream } from '../support/upstream.ts';

const MOUNT = '/forts/test/api/echo';
let echo, quick, framed, gateway, user;

beforeAll(async () => {
  [echo, quick, framed] = await Promise.all([
    startUpstream('echo', { base: '/base' }),
    startUpstream('quick'),
    startUpstream('framed'),
  ]);
  gateway = await startGateway({
    services: [
      { url: echo.url },
      { url: quick.url, timeout: '700ms' },
      { name: 'framed', url: framed.url, ui: 'frame' },
      { name: 'staff', url: framed.url, ui: 'none', roles: [{ group: 'staff', role: 'user' }] },
    ],
  });
  user = await gateway.user('user');
});
afterAll(() => Promise.all([gateway, echo, quick, framed].map((server) => server?.stop())));

function answerWith(headers, status = 200, service = echo) {
  service.routes['/dir/answer'] = (_req, res) => res.writeHead(status, headers).end('body');
  return user.send(`/api/${service.name}/dir/answer`);
}

function start(service, path, handler, options) {
  const arrived = Promise.withResolvers();
  service.routes[path] = (req, res) => arrived.resolve({ req, res }, handler?.(req, res));
  const headers = { ...user.headers, ...options?.headers };
  const client = open(gateway.origin, `/forts/test/api/${service.name}${path}`, { ...options, headers });
  return { ...client, arrived: arrived.promise };
}

describe('headers', () => {
  test('a service cannot touch the session or the origin', async () => {
    const forbidden = {
      'set-cookie': 'better-auth.session_token=x; Path=/',
      'clear-site-data': '"*"',
      'service-worker-allowed': '/',
      'strict-transport-security': 'max-age=0',
      'access-control-allow-origin': '*',
      'alt-svc': 'h2="evil.example:443"',
      'x-accel-redirect': '/internal',
      authorization: 'Bearer echoed',
      'x-hop': '1',
    };
    const { headers } = await answerWith({ ...forbidden, connection: 'x-hop', 'x-kept': 'yes' });
    expect(Object.keys(forbidden).filter((name) => name in headers)).toEqual([]);
    expect(headers).toMatchObject({ 'x-kept': 'yes', 'x-content-type-options': 'nosniff' });
  });

  test.each([
    ['public, max-age=60', 'private, max-age=60'],
    ['max-age=60, s-maxage=600', 'private, max-age=60'],
    ['PUBLIC, no-cache', 'private, no-cache'],
    ['private="x-a, x-b", max-age=1', 'private, max-age=1'],
    ['no-cache="x-a", max-age=1', 'private, no-cache="x-a", max-age=1'],
    ['no-cache', 'no-cache'],
    ['no-store', 'no-store'],
  ])('Cache-Control: %s becomes %s', async (sent, received) => {
    expect((await answerWith({ 'cache-control': sent })).headers['cache-control']).toBe(received);
  });

  test.each([
    ['/next', `${MOUNT}/next`],
    ['/base/next?a=%2F#b', `${MOUNT}/next?a=%2F#b`],
    [Buffer.from('/文件').toString('latin1'), `${MOUNT}/%E6%96%87%E4%BB%B6`],
    ['/baseline', `${MOUNT}/baseline`],
    ['sibling', `${MOUNT}/dir/sibling`],
    ['../../../../../../admin', `${MOUNT}/admin`],
    ['{origin}/base/next', `${MOUNT}/next`],
    [`${MOUNT}/prefixed`, `${MOUNT}/prefixed`],
    ['https://id.example.com/next?x=1', 'https://id.example.com/next?x=1'],
    ['//id.example.com/next', '//id.example.com/next'],
  ])('a redirect to %s leads to %s', async (sent, received) => {
    const location = sent.replace('{origin}', new URL(echo.url).origin);
    expect((await answerWith({ location }, 302)).headers.location).toBe(received);
  });

  test('a file name in raw UTF-8 passes both ways, after a Content-Length too', async () => {
    const disposition = Buffer.from('attachment; filename="文件é.txt"').toString('latin1');
    const lines = `Content-Length: 2\r\nContent-Disposition: ${disposition}\r\nConnection: close\r\n\r\nok`;
    echo.routes['/file'] = (req) => req.socket.end(`HTTP/1.1 200 OK\r\n${lines}`, 'latin1');
    const request = `PUT ${MOUNT}/file HTTP/1.1\r\nHost: a\r\nCookie: ${user.cookie}\r\n${lines}`;
    expect(await sendRaw(gateway.origin, Buffer.from(request, 'latin1'))).toContain(disposition);
    expect(echo.requests.at(-1).headers['content-disposition']).toBe(disposition);
  });

  test("a browser's cache keeps one user's answers from the next", async () => {
    expect((await answerWith({ vary: 'Authorization' })).headers.vary).toBe('Authorization, Cookie');
    expect((await user.send('/api/echo/ui/remoteEntry.js')).headers.vary).toBeUndefined();
  });

  test('only the fort may frame a service, and a framed app cannot refuse it', async () => {
    expect((await answerWith({})).headers['x-frame-options']).toBe('SAMEORIGIN');
    const refusal = { 'x-frame-options': 'DENY', 'content-security-policy': "frame-ancestors 'none'; img-src *" };
    expect((await answerWith(refusal)).headers).toMatchObject(refusal);
    expect((await answerWith(refusal, 200, framed)).headers).toMatchObject({
      'x-frame-options': 'SAMEORIGIN',
      'content-security-policy': "frame-ancestors 'self'; img-src *",
    });
  });

  test.each([204, 304, 401, 404, 500])("the service's own %i passes through", async (status) => {
    expect((await answerWith({}, status)).status).toBe(status);
  });

  test('a compressed body passes as it is, and HEAD keeps its length', async () => {
    const body = gzipSync(randomBytes(200_000));
    echo.routes['/zipped'] = (_req, res) =>
      res.writeHead(200, { 'content-encoding': 'gzip', 'content-length': body.length }).end(body);
    expect((await user.send('/api/echo/zipped')).bytes.equals(body)).toBe(true);
    expect((await user.send('/api/echo/zipped', { method: 'HEAD' })).headers['content-length']).toBe(`${body.length}`);
  });
});

describe('broken connections', () => {
  test('a client that leaves before the headers closes the request at the service', async () => {
    const { req, response, arrived } = start(echo, '/wait');
    req.end();
    const { res } = await arrived;
    req.destroy();
    await Promise.all([once(res, 'close'), expect(response).rejects.toThrow()]);
  });

  test('so do clients that leave mid-stream, and no socket is left', async () => {
    const sockets = [];
    for (let round = 0; round < 10; round++) {
      const { req, response, arrived } = start(echo, '/stream', (_req, res) => res.write('some'));
      req.end();
      await once(await response, 'data');
      sockets.push((await arrived).req.socket);
      req.destroy();
    }
    await expect.poll(() => sockets.filter((socket) => !socket.destroyed).length).toBe(0);
  });

  test('an upload that the client abandons never looks whole', async () => {
    const { req, response, arrived } = start(echo, '/partial', (seen) => seen.resume(), { method: 'POST' });
    req.write('half');
    const seen = (await arrived).req;
    req.destroy();
    await Promise.all([expect(once(seen, 'end')).rejects.toThrow('aborted'), expect(response).rejects.toThrow()]);
  });

  test.each([
    ['chunked', {}],
    ['of declared length', { 'content-length': 1000 }],
  ])('a service that dies in a body %s gives a transport error', async (_, headers) => {
    const { req, response, arrived } = start(echo, '/dies', (_req, res) => res.writeHead(200, headers).write('half'));
    req.end();
    const body = (await response).toArray();
    (await arrived).res.destroy();
    await expect(body).rejects.toThrow('aborted');
  });

  test.each([
    ['is not HTTP', 'nonsense\r\n\r\n'],
    ['has an impossible status', 'HTTP/1.1 099 Low\r\ncontent-length: 0\r\n\r\n'],
    ['switches protocols unasked', 'HTTP/1.1 101 Switching\r\nconnection: upgrade\r\nupgrade: x\r\n\r\n'],
  ])('an answer that %s is a 502', async (_, bytes) => {
    echo.routes['/odd'] = (req) => req.socket.write(bytes);
    expect((await user.send('/api/echo/odd')).json.error).toBe('service_unavailable');
  });

  test('on a pooled connection that closes as it is reused, a GET is retried once and a POST never', async () => {
    const used = new WeakSet();
    const seen = [];
    echo.routes['/pooled'] = (req, res) => {
      seen.push(req.method);
      if (used.has(req.socket)) return req.socket.destroy();
      used.add(req.socket);
      res.end();
    };
    const statuses = [];
    for (const method of ['PUT', 'GET', 'PUT', 'POST']) {
      statuses.push((await user.send('/api/echo/pooled', { method })).status);
    }
    expect(statuses).toEqual([200, 200, 200, 502]);
    expect(seen).toEqual(['PUT', 'GET', 'GET', 'PUT', 'POST']);
  });

  test.each([
    ['keeps the connection', (_req, res) => res.writeHead(413).end('too big')],
    ['closes', (_req, res) => res.writeHead(413, { connection: 'close' }).end('too big')],
    ['resets', (req, res) => res.writeHead(413).end('too big', () => req.socket.resetAndDestroy())],
  ])('an early 413 reaches the client when the service then %s', async (_, handler) => {
    echo.routes['/early'] = handler;
    const body = Buffer.alloc(30_000_000);
    for (const headers of [{ connection: 'keep-alive' }, { connection: 'close' }, { connection: 'close' }]) {
      expect(await user.send('/api/echo/early', { body, headers })).toMatchObject({ status: 413, text: 'too big' });
    }
    expect((await user.send('/api/echo/x', { body: 'next' })).json.bytes).toBe(4);
  });

  test('a service that is down is a 502 that does not say where it lives', async () => {
    await framed.stop();
    const { status, json } = await user.send('/api/framed/x');
    await framed.resume();
    expect([status, json.error]).toEqual([502, 'service_unavailable']);
    expect(json.message).not.toContain('127.0.0.1');
    expect((await user.send('/api/framed/x')).status).toBe(200);
  });
});

describe('timeouts', () => {
  /** Resolves once a request that began now has run into the service's timeout. */
  async function outlastTimeout() {
    quick.routes['/never'] = () => {};
    const { status, json } = await user.send('/api/quick/never');
    expect([status, json.error]).toEqual([504, 'service_timeout']);
  }

  test('a service that never answers is a 504, and its request is closed', async () => {
    await outlastTimeout();
    await expect.poll(() => quick.requests.at(-1).socket.destroyed).toBe(true);
  });

  test('an event stream sends headers at once and each event as it comes, and may be quiet', async () => {
    const begin = (_req, res) => res.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders();
    const { req, response, arrived } = start(quick, '/events', begin, { headers: { 'accept-encoding': 'gzip' } });
    req.end();
    const stream = await response;
    await outlastTimeout();
    for (const event of ['data: 1\n\n', 'data: 2\n\n']) {
      (await arrived).res.write(event);
      expect(String(await once(stream, 'data'))).toBe(event);
    }
    req.destroy();
  });

  test('an upload may take longer than the timeout while it moves', async () => {
    const read = (req, res) => req.resume().on('end', () => res.end());
    const { req, response } = start(quick, '/slow', read, { method: 'POST' });
    const drip = setInterval(() => req.write('x'), 20);
    await outlastTimeout();
    await outlastTimeout();
    clearInterval(drip);
    req.end();
    expect((await response).statusCode).toBe(200);
  });

  test("an upload that stalls is the client's timeout", async () => {
    const { req, response } = start(quick, '/stall', (seen) => seen.resume(), { method: 'POST' });
    req.write('x');
    expect((await response).statusCode).toBe(408);
    req.destroy();
  });
});

describe('immutable assets', () => {
  const script = 'export const words = "again and again";\n'.repeat(200);
  const IMMUTABLE = 'public, max-age=31536000, immutable';
  const hits = (path) => echo.requests.filter(({ url }) => url === `/base${path}`).length;

  function serve(path, headers) {
    echo.routes[path] = (_req, res) =>
      res.writeHead(200, { 'content-type': 'text/javascript', ...headers }).end(script);
    return (more, who = user) => who.send(`/api/echo${path}`, { headers: more });
  }

  test('are served from the cache, compressed as the client allows, behind the access check', async () => {
    const get = serve('/ui/assets/a-1.js', { 'cache-control': IMMUTABLE });
    await expect
      .poll(async () => (await get({ 'accept-encoding': 'gzip, br' })).headers['content-encoding'])
      .toBe('br');
    const fetched = hits('/ui/assets/a-1.js');

    expect(String(brotliDecompressSync((await get({ 'accept-encoding': 'br' })).bytes))).toBe(script);
    expect(String(gunzipSync((await get({ 'accept-encoding': 'br;q=0, gzip' })).bytes))).toBe(script);
    const plain = await get();
    expect(plain.text).toBe(script);
    expect(plain.headers).toMatchObject({
      'cache-control': 'private, max-age=31536000, immutable',
      vary: 'Accept-Encoding',
    });
    expect((await get({ 'if-none-match': plain.headers.etag })).status).toBe(304);
    expect(hits('/ui/assets/a-1.js')).toBe(fetched);
    expect((await get({}, gateway.client())).status).toBe(401);
    expect((await user.send('/api/staff/ui/assets/a-1.js')).status).toBe(403);
  });

  test.each([
    ['is not immutable', { 'cache-control': 'max-age=60' }],
    ['is private', { 'cache-control': 'private, immutable' }],
    ['varies by user', { 'cache-control': IMMUTABLE, vary: 'Authorization' }],
  ])('one that %s is never kept', async (name, headers) => {
    const path = `/ui/assets/${name.replaceAll(' ', '-')}.js`;
    const get = serve(path, headers);
    for (let round = 0; round < 5; round++) await get();
    expect(hits(path)).toBe(5);
  });

  test('one that was cut short is never kept', async () => {
    echo.routes['/ui/assets/cut.js'] = (_req, res) =>
      res.writeHead(200, { 'cache-control': IMMUTABLE }).write('half', () => res.destroy());
    await expect(user.send('/api/echo/ui/assets/cut.js')).rejects.toThrow();
    expect((await serve('/ui/assets/cut.js', {})()).text).toBe(script);
  });
});
