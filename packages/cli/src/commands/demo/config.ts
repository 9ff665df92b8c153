import { BlockList, isIPv6 } from 'node:net';
import { join } from 'node:path';
import { FortError } from '@workfort/contract';
import { type Config, defaultStateDir, formatListenAddress, loadConfig } from '@workfort/server/config';
import { packagePath } from '../../paths.ts';
import { freePort, LOOPBACK } from '../../sandbox/ports.ts';

export interface DemoFlags {
  listen?: string;
  database?: string;
}

const URL_VARIABLES = ['ALPHA_NOTES_URL', 'ALPHA_CHAT_URL', 'BETA_NOTES_URL', 'BETA_CHAT_URL'];

function isLoopback(host: string): boolean {
  const loopback = new BlockList();
  loopback.addSubnet('127.0.0.0', 8);
  loopback.addAddress('::1', 'ipv6');
  return host === 'localhost' || loopback.check(host, isIPv6(host) ? 'ipv6' : 'ipv4');
}

/** Apart from a real fort's state, so that accounts with a published password never end up in one. */
export function demoStateDir(): string {
  return join(defaultStateDir(), 'demo');
}

/** forts/demo.yaml with every address settled, since the samples must know their issuer before the server listens. */
export async function demoConfig({ listen, database = demoStateDir() }: DemoFlags): Promise<Config> {
  const env = { ...process.env };
  for (const name of URL_VARIABLES) env[name] = `http://${LOOPBACK}:${await freePort()}`;
  const { config } = loadConfig(packagePath('forts/demo.yaml'), { listen, database }, env);

  const { host } = config.listen;
  if (!isLoopback(host)) {
    throw new FortError(
      'invalid',
      `The demo's passwords are public, so it listens on loopback only, and not on ${host}. Use --listen ${LOOPBACK}:16100, or \`workfort serve\`.`,
    );
  }
  const port = config.listen.port || (await freePort());
  const publicUrl = new URL(`http://${formatListenAddress({ host: host === LOOPBACK ? 'localhost' : host, port })}`)
    .origin;
  return { ...config, listen: { host, port }, publicUrl };
}
