// The service for what nginx cannot play: WebSocket echo, and bodies of any size. Argument: port.
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { WebSocketServer } from 'ws';
import { zeros } from '../zeros.ts';

const server = createServer({ requestTimeout: 0 }, async (req, res) => {
  const { pathname, searchParams } = new URL(req.url ?? '/', 'http://service');
  if (pathname === '/ui/health') return void res.end('{"name":"stream","label":"Stream","route":"/stream"}');
  if (pathname === '/download') return void Readable.from(zeros(Number(searchParams.get('bytes')))).pipe(res);
  let bytes = 0;
  req.on('data', (chunk: Buffer) => {
    bytes += chunk.length;
    // Reads more slowly than the client writes, so that the proxy has to hold the client back.
    if (bytes % 2 ** 22 < chunk.length) setTimeout(() => req.resume(), 20, req.pause());
  });
  req.on('end', () => res.end(String(bytes)));
});
new WebSocketServer({ server }).on('connection', (socket) => {
  socket.on('message', (data, binary) => socket.send(data, { binary })).on('error', () => socket.terminate());
});
server.listen(Number(process.argv[2]), '127.0.0.1', 4096);
