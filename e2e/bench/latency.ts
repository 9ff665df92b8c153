import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

export interface SlowLink extends Disposable {
  port: number;
  roundTripMs: number;
}

/** A TCP relay to a loopback port that holds every byte back for half a round trip each way. Connecting is free. */
export async function slowLink(target: number): Promise<SlowLink> {
  const relay = (from: Socket, to: Socket): void => {
    const later = (action: () => unknown): unknown => setTimeout(action, link.roundTripMs / 2);
    from.setNoDelay().on('data', (bytes) => later(() => to.write(bytes)));
    from.on('close', () => later(() => to.end())).on('error', () => to.destroy());
  };
  const server = createServer((near) => {
    const far = connect(target, '127.0.0.1');
    relay(near, far);
    relay(far, near);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const link = { port: (server.address() as AddressInfo).port, roundTripMs: 0, [Symbol.dispose]: () => server.close() };
  return link;
}
