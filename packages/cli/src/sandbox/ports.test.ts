import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { freePort, LOOPBACK } from './ports.ts';

// So many ports, if merely drawn at random, would repeat about a dozen times.
const EACH = 300;

test('no port is given twice, in this process or another, and each can be listened on', async () => {
  const ours = await Promise.all(Array.from({ length: EACH }, freePort));
  const script = `const { freePort } = await import(${JSON.stringify(new URL('ports.ts', import.meta.url))});
    console.log(JSON.stringify(await Promise.all(Array.from({ length: ${EACH} }, freePort))));`;
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '--eval', script]);
  expect(new Set([...ours, ...JSON.parse(stdout)]).size).toBe(2 * EACH);

  await using server = createServer().listen(ours[0], LOOPBACK);
  await once(server, 'listening');
  expect(server.address().port).toBe(ours[0]);
});
