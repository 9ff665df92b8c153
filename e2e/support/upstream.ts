import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { decodeJwt } from 'jose';
import { WebSocketServer } from 'ws';

export const claimsOf = (headers) => decodeJwt(headers.authorization.slice('Bearer '.length));

async function echo(req, res) {
  const hash = createHash('sha256');
  let bytes = 0;
  try {
    for await (const chunk of req) {
      hash.update(chunk);
      bytes += chunk.length;
    }
  } catch {
    return;
  }
  const { method, url, headers } = req;
  res.setHeader('content-type', 'application/json');
  res.end(JSON.stringify({ method, url, headers, bytes, sha256: hash.digest('hex') }));
}

/**
 * A service on a free port. It serves its manifest and an entry file, and echoes other requests and WebSocket
 * messages. Change `manifest` at any time, and put handlers in `routes` (by path) or `onUpgrade` to misbehave.
 */
export async function startUpstream(name, { base = '', ...manifest } = {}) {
  const sockets = new Set();
  const webSockets = new WebSocketServer({ noServer: true });
  const server = createServer((req, res) => {
    const path = req.url.split('?')[0].replace(base, '');
    const probe = req.headers['user-agent'] === 'workfort-probe';
    (probe ? upstream.probes : upstream.requests).push(req);
    if (upstream.routes[path]) return upstream.routes[path](req, res);
    if (path === '/ui/health') return res.end(JSON.stringify(upstream.manifest));
    if (path === '/ui/remoteEntry.js') return res.setHeader('content-type', 'text/javascript').end(upstream.entry);
    return echo(req, res);
  });
  server.on('connection', (socket) => sockets.add(socket.on('close', () => sockets.delete(socket))));
  server.on('upgrade', (req, socket, head) => {
    upstream.handshakes.push(req);
    if (upstream.onUpgrade)
      return upstream.onUpgrade(
        req,
        socket.on('error', () => {}),
      );
    webSockets.handleUpgrade(req, socket, head, (peer) => {
      peer.on('message', (data, binary) => peer.send(data, { binary })).on('error', () => {});
      upstream.peers.push(peer);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();

  const upstream = {
    name,
    server,
    sockets,
    url: `http://127.0.0.1:${port}${base}`,
    manifest: { name, label: name.toUpperCase(), route: `/${name}`, ...manifest },
    entry: 'export {};',
    routes: {},
    onUpgrade: undefined,
    /** Everything but the BFF's probes. */
    requests: [],
    probes: [],
    handshakes: [],
    peers: [],
    async stop() {
      const closed = new Promise((resolve) => server.close(resolve));
      for (const socket of sockets) socket.destroy();
      await closed;
    },
    resume: () => once(server.listen(port, '127.0.0.1'), 'listening'),
  };
  return upstream;
}
