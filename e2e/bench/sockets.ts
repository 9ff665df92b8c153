import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { WebSocket } from 'ws';
import { alternate, SECONDS } from './compare.ts';
import { FORT, prepareFort } from './fort.ts';
import { figures, verdict } from './report.ts';
import { LOAD_CORE, PROXY_CORE, type Process, type Rig } from './rig.ts';

const WANTED_SOCKETS = 10_000;
const FILE_LIMIT = Number(/Max open files\s+(\d+)/.exec(readFileSync('/proc/self/limits', 'utf8'))?.[1]);
/** A proxied socket takes two file descriptors. */
const IDLE_SOCKETS = Math.min(WANTED_SOCKETS, Math.floor((FILE_LIMIT - 100) / 2));
const SESSIONS = 100;
const MESSAGE = JSON.stringify({ type: 'message', body: 'x'.repeat(100) });

interface Contender {
  server: Process;
  path: string;
}

async function connect({ server, path }: Contender, cookies: string[], count: number): Promise<WebSocket[]> {
  const url = server.origin.replace('http', 'ws') + path;
  const sockets: WebSocket[] = [];
  while (sockets.length < count) {
    const batch = cookies.slice(0, count - sockets.length).map((cookie) => new WebSocket(url, { headers: { cookie } }));
    await Promise.all(batch.map((socket) => once(socket, 'open')));
    sockets.push(...batch);
  }
  return sockets;
}

async function disconnect(sockets: WebSocket[]): Promise<void> {
  await Promise.all(sockets.map((socket) => once(socket, 'close', void socket.close())));
}

async function echoRate(contender: Contender, cookies: string[]): Promise<{ perSecond: number; cpuMicros: number }> {
  const sockets = await connect(contender, cookies, 64);
  const cpuBefore = contender.server.cpuSeconds();
  let echoes = 0;
  for (const socket of sockets) {
    socket.on('message', () => {
      echoes++;
      socket.send(MESSAGE);
    });
    socket.send(MESSAGE);
  }
  await delay(SECONDS * 1000);
  const result = {
    perSecond: echoes / SECONDS,
    cpuMicros: ((contender.server.cpuSeconds() - cpuBefore) * 1e6) / echoes,
  };
  await disconnect(sockets.map((socket) => socket.removeAllListeners('message')));
  return result;
}

async function idleCost(contender: Contender, cookies: string[]): Promise<{ bytesPerSocket: number; held: number }> {
  // The first sockets load code and sessions, which is not the cost of a socket.
  await disconnect(await connect(contender, cookies, 500));
  await delay(1000);
  const before = contender.server.memory();
  const sockets = await connect(contender, cookies, IDLE_SOCKETS);
  await delay(5000);
  const bytesPerSocket = (contender.server.memory() - before) / IDLE_SOCKETS;
  const held = sockets.filter(({ readyState }) => readyState === WebSocket.OPEN).length;
  await disconnect(sockets);
  return { bytesPerSocket, held };
}

/** WebSocket echoes a second over 64 sockets, and the memory of 10,000 idle ones. */
export async function sockets(rig: Rig): Promise<void> {
  const service = await rig.startPeer(LOAD_CORE, 'stream-service');
  const { cookies, serve } = await prepareFort(rig, [{ url: service.origin }], { sessions: SESSIONS });
  const workfort = { server: await serve(), path: `/forts/${FORT}/api/stream/ws` };
  const stock = { server: await rig.startPeer(PROXY_CORE, 'stock-proxy', service.origin), path: '/ws' };

  const idle = { workfort: await idleCost(workfort, cookies), stock: await idleCost(stock, cookies) };
  figures(idle);
  verdict(`idle sockets held, with ${FILE_LIMIT} open files allowed`, idle.workfort.held, '>=', WANTED_SOCKETS);
  verdict('memory a socket, to stock', idle.workfort.bytesPerSocket / idle.stock.bytesPerSocket, '<=', 1.25);

  const rates = await alternate({ workfort, stock }, (contender) => echoRate(contender, cookies));
  figures(rates);
  verdict('messages a second, to stock', rates.workfort.perSecond / rates.stock.perSecond, '>=', 0.95);
}
