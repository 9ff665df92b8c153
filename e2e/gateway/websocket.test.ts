import { once } from 'node:events';
import { connect } from 'node:net';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startGateway } from '../support/fort.ts';
import { open } from '../support/http.ts';
import { claimsOf, startUpstream } from '../support/upstream.ts';

let one, two, sockets, gateway, user;

beforeAll(async () => {
  [one, two, sockets] = await Promise.all([
    startUpstream('one', { ws_paths: ['/ws'] }),
    startUpstream('two'),
    startUpstream('sockets'),
  ]);
  const services = [
    { url: one.url },
    { url: two.url, timeout: '700ms' },
    { name: 'split', url: two.url, wsUrl: sockets.url.replace('http', 'ws'), ui: 'none' },
  ];
  gateway = await startGateway({ forts: { test: { services }, other: { services } } });
  user = await gateway.user('user');
});
afterAll(() => Promise.all([gateway, one, two, sockets].map((server) => server?.stop())));

async function expectEcho({ socket }) {
  socket.send('still here');
  expect(String((await once(socket, 'message'))[0])).toBe('still here');
}

function rawHandshake(path, after = Buffer.alloc(0)) {
  const socket = connect(Number(new URL(gateway.origin).port), '127.0.0.1');
  const head =
    `GET /forts/test/api${path} HTTP/1.1\r\nHost: x\r\nCookie: ${user.cookie}\r\nConnection: keep-alive, Upgrade\r\n` +
    'Upgrade: WebSocket\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: dGhlIHNhbXBsZSBub25jZQ==\r\n\r\n';
  socket.write(Buffer.concat([Buffer.from(head), after]));
  return socket;
}

test('as the first requests to two services, each handshake reaches exactly one, with a bearer and no cookie', async () => {
  const opened = await Promise.all([user.socket('/api/one/ws?a=%2F'), user.socket('/api/two/ws')]);
  expect([one, two].map(({ handshakes }) => handshakes.map(({ url }) => url))).toEqual([['/ws?a=%2F'], ['/ws']]);
  const { headers } = one.handshakes[0];
  expect(claimsOf(headers)).toMatchObject({ aud: 'one', sub: user.id });
  expect(headers.cookie).toBeUndefined();
  for (const { socket } of opened) socket.close();
});

test('no cookie, the cookie of another fort and a foreign origin are refused, and the service sees nothing', async () => {
  const stranger = await gateway.user('stranger', { fort: 'other' });
  const before = one.handshakes.length;
  for (const path of ['/api/one/ws', '/_/events']) {
    const answers = await Promise.all([
      gateway.client().socket(path),
      gateway.client(stranger.headers).socket(path),
      user.socket(path, { origin: 'https://evil.example' }),
      user.socket(path, { origin: 'null' }),
    ]);
    expect(answers.map(({ status, text }) => [status, JSON.parse(text).error])).toEqual([
      [401, 'no_session'],
      [401, 'session_expired'],
      [403, 'cross_origin'],
      [403, 'cross_origin'],
    ]);
  }
  expect(one.handshakes.length).toBe(before);
});

test.each(['/api/nope/ws', '/api/auth/v1/token', '/api/session', '/', '/_/nope'])(
  '%s has no WebSocket',
  async (path) => {
    expect((await user.socket(path)).status).toBe(404);
  },
);

test('subprotocols, binary messages and close codes pass both ways', async () => {
  const first = await user.socket('/api/one/ws', { protocols: ['v2', 'v1'], origin: gateway.origin });
  expect([first.socket.protocol, one.handshakes.at(-1).headers['sec-websocket-protocol']]).toEqual(['v2', 'v2,v1']);
  first.socket.send(Buffer.alloc(3_000_000, 7));
  expect((await once(first.socket, 'message'))[0].equals(Buffer.alloc(3_000_000, 7))).toBe(true);
  one.peers.at(-1).close(4001, 'bye');
  expect(await first.closed).toBe(4001);

  (await user.socket('/api/one/ws')).socket.close(4002);
  expect((await once(one.peers.at(-1), 'close'))[0]).toBe(4002);
});

test('a frame sent in the same packet as the handshake is not lost', async () => {
  const socket = rawHandshake('/one/ws', Buffer.from([0x81, 0x85, 0, 0, 0, 0, ...Buffer.from('early')]));
  let received = '';
  socket.on('data', (chunk) => {
    received += chunk.toString('latin1');
  });
  await expect.poll(() => received).toMatch(/^HTTP\/1.1 101 .*\r\n\r\n\x81.early$/s);
  socket.destroy();
});

test('wsUrl takes the handshakes', async () => {
  const opened = await user.socket('/api/split/ws');
  expect(sockets.handshakes).toHaveLength(1);
  opened.socket.close();
});

test('a service that declines, resets, hangs or is down fails that socket alone', async () => {
  const bystander = await user.socket('/api/one/ws');
  two.onUpgrade = (_req, socket) =>
    socket.end('HTTP/1.1 404 Not Found\r\nset-cookie: a=b\r\ncontent-length: 2\r\n\r\nno');
  const declined = await user.socket('/api/two/ws');
  expect([declined.status, declined.text, declined.headers['set-cookie']]).toEqual([404, 'no', undefined]);
  two.onUpgrade = (_req, socket) => socket.resetAndDestroy();
  expect((await user.socket('/api/two/ws')).status).toBe(502);
  two.onUpgrade = () => {};
  expect((await user.socket('/api/two/ws')).status).toBe(504);
  two.onUpgrade = undefined;
  await two.stop();
  expect(JSON.parse((await user.socket('/api/two/ws')).text).error).toBe('service_unavailable');
  await two.resume();
  await expectEcho(bystander);
  bystander.socket.close();
});

test('a cookie set in the 101 is dropped', async () => {
  one.onUpgrade = (_req, socket) =>
    socket.write('HTTP/1.1 101 OK\r\nconnection: upgrade\r\nupgrade: websocket\r\nset-cookie: a=b\r\n\r\n');
  const socket = rawHandshake('/one/ws');
  const head = String(await once(socket, 'data'));
  socket.destroy();
  one.onUpgrade = undefined;
  expect(head).toMatch(/^HTTP\/1.1 101 /);
  expect(head).not.toContain('set-cookie');
});

test.each(['destroy', 'resetAndDestroy'])('a client that drops mid-handshake (%s) frees the service', async (how) => {
  const arrived = Promise.withResolvers();
  one.onUpgrade = (_req, socket) => arrived.resolve(socket.resume());
  const socket = rawHandshake('/one/ws');
  const held = await arrived.promise;
  one.onUpgrade = undefined;
  socket[how]();
  await expect.poll(() => held.readableEnded || held.destroyed).toBe(true);
});

test('either side vanishing closes the other, and nothing stays counted', async () => {
  const first = await user.socket('/api/one/ws');
  one.peers.at(-1).terminate();
  expect(await first.closed).toBe(1006);
  (await user.socket('/api/one/ws')).socket.terminate();
  await once(one.peers.at(-1), 'close');
  await expect.poll(() => gateway.fort().connections.openSockets).toBe(0);
});

test("sign-out ends that session's sockets and streams, and no others", async () => {
  const [leaver, sameUser, elsewhere] = [
    await gateway.user('leaver'),
    await gateway.signIn('leaver'),
    await gateway.user('leaver', { fort: 'other' }),
  ];
  one.routes['/events'] = (_req, res) => res.writeHead(200, { 'content-type': 'text/event-stream' }).write(':\n\n');
  const { req, response } = open(gateway.origin, '/forts/test/api/one/events', { headers: leaver.headers });
  req.end();
  const streamEnded = expect((await response).toArray()).rejects.toThrow('aborted');
  const [socket, events] = [await leaver.socket('/api/one/ws'), await leaver.socket('/_/events')];
  const others = [await sameUser.socket('/api/one/ws'), await elsewhere.socket('/api/one/ws')];

  await leaver.send('/api/auth/v1/sign-out', { body: {} });
  await Promise.all([streamEnded, socket.closed]);
  expect(await events.closed).toBe(4401);
  for (const other of others) await expectEcho(other).finally(() => other.socket.close());
});

test('`connected` asks for a socket of this very session when the service declares ws_paths', async () => {
  const [mine, theirs] = [await gateway.user('watcher'), await gateway.signIn('watcher')];
  const page = await mine.socket('/_/events');
  const pushed = () => page.messages.map(JSON.parse).findLast(({ type }) => type === 'services')?.services;
  const connected = (services) => services?.map((service) => service.connected);
  await expect.poll(() => connected(pushed())).toEqual([false, true, true]);
  const { socket } = await mine.socket('/api/one/ws');
  await expect.poll(() => connected(pushed())).toEqual([true, true, true]);
  expect(connected((await theirs.send('/api/services')).json.services)).toEqual([false, true, true]);
  socket.close();
  await expect.poll(() => connected(pushed())).toEqual([false, true, true]);
  page.socket.close();
});

test('a session is refused its 513th socket, until it closes one', async () => {
  const greedy = await gateway.user('greedy');
  const opened = [];
  while (opened.length < 512)
    opened.push(...(await Promise.all(Array.from({ length: 64 }, () => greedy.socket('/api/one/ws')))));
  expect(opened.every(({ status }) => status === 101)).toBe(true);
  const refused = await greedy.socket('/api/one/ws');
  expect([refused.status, refused.headers['retry-after']]).toEqual([429, '5']);
  const other = await user.socket('/api/one/ws');
  await expectEcho(other);
  opened.pop().socket.terminate();
  await expect.poll(async () => (await greedy.socket('/api/one/ws')).status).toBe(101);
});
