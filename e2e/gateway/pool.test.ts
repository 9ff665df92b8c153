import { once } from 'node:events';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { startGateway } from '../support/fort.ts';
import { startUpstream } from '../support/upstream.ts';

let echo, gateway, user;

beforeEach(async () => {
  echo = await startUpstream('echo');
  gateway = await startGateway({ probe_interval: '1h', services: [{ url: echo.url }] });
  user = await gateway.user('user');
});
afterEach(() => Promise.all([gateway, echo].map((server) => server?.stop())));

async function connectionOf(path) {
  expect((await user.send(`/api/echo${path}`)).status).toBe(200);
  return echo.requests.at(-1).socket;
}

test('requests in turn share one connection', async () => {
  expect(await connectionOf('/a')).toBe(await connectionOf('/b'));
});

test("an answer that nobody asked for ends its connection, and is never another caller's", async () => {
  const socket = await connectionOf('/a');
  socket.write('HTTP/1.1 200 OK\r\nContent-Length: 5\r\n\r\nstray');
  await once(socket, 'end');
  expect((await user.send('/api/echo/b')).json.url).toBe('/b');
});

test('we close an idle connection before the service says that it will', async () => {
  echo.server.keepAliveTimeout = 0;
  echo.routes['/brief'] = (_req, res) => res.setHeader('keep-alive', 'timeout=1').end();
  const first = await connectionOf('/brief');
  const second = await connectionOf('/brief');
  expect(second).not.toBe(first);
  await once(second, 'end');
});

test('a probe that meets a closing connection asks again, and counts no failure', async () => {
  const idle = await connectionOf('/a');
  echo.routes['/ui/health'] = (req, res) =>
    req.socket === idle ? idle.destroy() : res.end(JSON.stringify({ ...echo.manifest, label: 'Second try' }));
  await gateway.fort().catalog.probe(gateway.fort().catalog.get('echo'));
  expect((await user.send('/api/services')).json.services).toMatchObject([{ label: 'Second try', connected: true }]);
});
