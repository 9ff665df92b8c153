import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { createVerifier } from '@workfort/service';
import { createApp } from './app.ts';
import { openDatabase } from './database.ts';

const { HOST = '127.0.0.1', PORT = '16200', DATA_DIR = 'data', WORKFORT_AUDIENCE = 'notes' } = process.env;

const verifier = createVerifier({ audience: WORKFORT_AUDIENCE });
const db = openDatabase(DATA_DIR);
const server = createApp(db, verifier, new URL('./ui', import.meta.url)).listen(Number(PORT), HOST);
await once(server, 'listening');
console.log(`Notes is listening on ${HOST}:${(server.address() as AddressInfo).port}`);

process.once('SIGTERM', () => server.close(() => db.close()));
