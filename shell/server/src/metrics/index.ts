import { createServer } from 'node:http';
import type { Gateway } from '../gateway.ts';
import { listen } from '../http/listen.ts';

/** Starts the `metrics_listen` listener, if there is one. Returns a function that stops it. */
export async function startMetrics(gateway: Gateway): Promise<(() => Promise<void>) | undefined> {
  const address = gateway.config.metricsListen;
  if (!address) return undefined;
  const registry = (await import('./registry.ts')).createRegistry(gateway);

  const server = createServer(async (req, res) => {
    const text = { 'content-type': 'text/plain; charset=utf-8' };
    if (req.url?.split('?')[0] !== '/metrics') return res.writeHead(404, text).end('Metrics are at /metrics.\n');
    try {
      const body = await registry.metrics();
      return res.writeHead(200, { 'content-type': registry.contentType }).end(body);
    } catch (err) {
      gateway.log.error({ err }, 'could not collect metrics');
      return res.writeHead(500, text).end('The log says what went wrong.\n');
    }
  });
  const { port } = await listen(server, address, 'metrics_listen');
  gateway.log.info({ host: address.host, port }, 'serving metrics');
  return async () => {
    server.close();
    server.closeAllConnections();
  };
}
