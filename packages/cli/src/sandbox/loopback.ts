import { BlockList, isIPv6 } from 'node:net';
import { FortError } from '@workfort/contract';
import { type Config, formatListenAddress } from '@workfort/server/config';
import { freePort, LOOPBACK } from './ports.ts';

function isLoopback(host: string): boolean {
  const loopback = new BlockList();
  loopback.addSubnet('127.0.0.0', 8);
  loopback.addAddress('::1', 'ipv6');
  return host === 'localhost' || loopback.check(host, isIPv6(host) ? 'ipv6' : 'ipv4');
}

/** The address of a fort with sample users. It is settled early, since backends must know their issuer to start. */
export async function loopbackAddress({
  host,
  port: wanted,
}: Config['listen']): Promise<{ listen: Config['listen']; publicUrl: string }> {
  if (!isLoopback(host)) {
    throw new FortError(
      'invalid',
      `The sample passwords are public, so this command listens on loopback only, and not on ${host}. Use --listen ${LOOPBACK}:16100, or \`workfort serve\`.`,
    );
  }
  const port = wanted || (await freePort());
  const named = formatListenAddress({ host: host === LOOPBACK ? 'localhost' : host, port });
  return { listen: { host, port }, publicUrl: new URL(`http://${named}`).origin };
}
