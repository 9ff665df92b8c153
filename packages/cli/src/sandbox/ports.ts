import { randomInt } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { type EventEmitter, once } from 'node:events';
import { createServer } from 'node:net';

export const LOOPBACK = '127.0.0.1';

async function listens(socket: EventEmitter): Promise<boolean> {
  try {
    await once(socket, 'listening');
    return true;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE' || code === 'EACCES') return false;
    throw error;
  }
}

async function isFree(port: number): Promise<boolean> {
  const server = createServer().listen(port, LOOPBACK);
  if (!(await listens(server))) return false;
  await once(server.close(), 'close');
  return true;
}

/**
 * A loopback port that nothing listens on. It lies below the range that systems hand to outgoing connections, so it
 * stays free until it is used, and across a restart. While this process lives, no other call gets the same port.
 */
export async function freePort(): Promise<number> {
  for (;;) {
    const port = randomInt(17_000, 32_000);
    // The UDP port of the same number is a lock that every process sees, and that the system releases at exit.
    const lock = createSocket('udp4').bind({ port, address: LOOPBACK, exclusive: true }).unref();
    if ((await listens(lock)) && (await isFree(port))) return port;
    lock.close();
  }
}
