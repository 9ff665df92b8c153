import { Agent as HttpAgent } from 'node:http';
import { Agent as HttpsAgent } from 'node:https';
import type { Duplex } from 'node:stream';

type WriteCallback = (error?: Error | null) => void;

/**
 * A service that answers an upload early, say with 413, and closes, makes our next write fail. Node would destroy the
 * socket there and then, with the answer still unread. Ignoring the write's failure lets the read side decide: it
 * yields the answer if there is one, and reports the closed connection if not.
 */
function outliveFailedWrites(socket: Duplex): void {
  const lenient = (done: WriteCallback): WriteCallback => {
    return (error?: NodeJS.ErrnoException | null) => {
      done(error?.code === 'EPIPE' || error?.code === 'ECONNRESET' ? null : error);
    };
  };
  const { _write, _writev } = socket;
  socket._write = (chunk, encoding, done) => _write.call(socket, chunk, encoding, lenient(done));
  socket._writev = (chunks, done) => _writev?.call(socket, chunks, lenient(done));
}

function createPool(Agent: typeof HttpAgent): HttpAgent {
  // No cap on sockets: streams hold theirs for hours, and would starve other requests. `timeout` ends idle ones only.
  const agent = new Agent({ keepAlive: true, maxFreeSockets: 256, timeout: 30_000 });
  const connect = agent.createConnection.bind(agent);
  agent.createConnection = (options, callback) => {
    const socket = connect(options, callback);
    if (socket) outliveFailedWrites(socket);
    return socket;
  };
  return agent;
}

/** Pools of connections to services, by URL scheme. */
export const pools: Record<string, HttpAgent> = { 'http:': createPool(HttpAgent), 'https:': createPool(HttpsAgent) };
