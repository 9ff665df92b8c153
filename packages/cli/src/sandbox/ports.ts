import { randomInt } from 'node:crypto';
import { createServer } from 'node:net';

export const LOOPBACK = '127.0.0.1';

function isFree(port: number): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const server = createServer();
    server.once('error', (error: NodeJS.ErrnoException) =>
      error.code === 'EADDRINUSE' || error.code === 'EACCES' ? resolve(false) : reject(error),
    );
    server.listen(port, LOOPBACK, () => server.close(() => resolve(true)));
  });
}

/**
 * A loopback port that nothing listens on. It lies below the range that systems hand to outgoing connections, so it
 * stays free until it is used, and across a restart.
 */
export async function freePort(): Promise<number> {
  for (;;) {
    const port = randomInt(17_000, 32_000);
    if (await isFree(port)) return port;
  }
}
