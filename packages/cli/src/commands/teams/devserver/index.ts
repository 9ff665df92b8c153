import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { FortError } from '@workfort/contract';
import { defaultStateDir } from '@workfort/server/config';
import { LOOPBACK } from '../../../sandbox/ports.ts';
import { createTokenApp } from './app.ts';
import { loadDevKey } from './key.ts';

export interface DevserverOptions {
  port: number;
  audience: string;
  rotateKey?: boolean;
}

/** `workfort devserver` */
export async function devserver({ port, audience, rotateKey = false }: DevserverOptions): Promise<void> {
  const key = await loadDevKey(join(defaultStateDir(), 'devserver-key.pem'), rotateKey);
  const server = createServer();
  await once(server.listen(port, LOOPBACK), 'listening').catch((cause: NodeJS.ErrnoException) => {
    const reason = cause.code === 'EADDRINUSE' ? 'is already in use' : `cannot be used (${cause.code})`;
    throw new FortError('conflict', `Port ${port} ${reason}. Choose another with --port.`, { cause });
  });
  const issuer = `http://localhost:${(server.address() as AddressInfo).port}`;
  server.on('request', createTokenApp({ key, issuer, audience }));
  console.log(`Development tokens: listening on ${issuer}

  Start your backend with  WORKFORT_ISSUER=${issuer} WORKFORT_AUDIENCE=${audience}
  Get a token from         ${issuer}/login
  or with                  curl ${issuer}/mint -d '{"username": "editor", "app_role": "admin"}'`);
}
