import type { RawData, WebSocket } from 'ws';
import { z } from 'zod';
import type { Channel, ChannelState, ClientFrame, Message, Person, ServerFrame } from '../shared.ts';
import { CHANNELS, HEARTBEAT_MS, MAX_BODY } from '../shared.ts';
import type { History } from './history.ts';

/** A page this far behind is cut off, and catches up from the history when it reconnects. */
const MAX_BACKLOG_BYTES = 4_000_000;

const channel = z.enum(CHANNELS);
const clientFrame: z.ZodType<ClientFrame> = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('send'),
    id: z.string().min(1).max(64),
    channel,
    body: z.string().trim().min(1).max(MAX_BODY),
  }),
  z.object({ type: z.literal('read'), channel, seq: z.int().nonnegative() }),
]);

function parse(data: RawData): ClientFrame | undefined {
  try {
    return clientFrame.parse(JSON.parse(String(data)));
  } catch {
    return undefined;
  }
}

function send(socket: WebSocket, frame: ServerFrame): void {
  if (socket.bufferedAmount > MAX_BACKLOG_BYTES) socket.terminate();
  else socket.send(JSON.stringify(frame));
}

/** Drops a socket that misses a ping, so that a closed laptop does not stay online. */
function keepAlive(socket: WebSocket): void {
  let answered = true;
  const timer = setInterval(() => {
    if (!answered) return socket.terminate();
    answered = false;
    socket.ping();
    send(socket, { type: 'heartbeat' });
  }, HEARTBEAT_MS);
  socket.on('pong', () => {
    answered = true;
  });
  socket.on('close', () => clearInterval(timer));
}

/** Everyone who is connected. */
export class Room {
  readonly #members = new Map<WebSocket, Person>();
  readonly #history: History;
  readonly #notify: ((message: Message) => void) | undefined;

  constructor(history: History, notify?: (message: Message) => void) {
    this.#history = history;
    this.#notify = notify;
  }

  join(socket: WebSocket, person: Person): void {
    socket.on('error', () => socket.terminate());
    this.#history.meet(person);
    this.#members.set(socket, person);
    keepAlive(socket);
    socket.on('message', (data) => {
      try {
        this.#receive(socket, person, parse(data));
      } catch (error) {
        // The page reconnects and sends again whatever was not stored.
        console.error(error);
        socket.close(1011);
      }
    });
    socket.on('close', () => {
      this.#members.delete(socket);
      this.#announcePresence();
    });

    const channels = Object.fromEntries(
      CHANNELS.map((name) => [name, { ...this.#history.page(name), readSeq: this.#history.readSeq(person, name) }]),
    ) as Record<Channel, ChannelState>;
    send(socket, { type: 'hello', channels, notifies: this.#notify !== undefined });
    this.#announcePresence();
  }

  #receive(socket: WebSocket, person: Person, frame: ClientFrame | undefined): void {
    if (!frame) {
      send(socket, { type: 'refused', reason: `A message needs an id, a channel and 1 to ${MAX_BODY} characters.` });
    } else if (frame.type === 'read') {
      this.#history.markRead(person, frame.channel, frame.seq);
      this.#broadcast(frame, person);
    } else {
      const { message, isNew } = this.#history.append(person, frame);
      // A repeat goes to its sender alone, who is still waiting to hear that it arrived.
      this.#broadcast({ type: 'message', message }, isNew ? undefined : person);
      if (isNew) this.#notify?.(message);
    }
  }

  #announcePresence(): void {
    const online = new Set([...this.#members.values()].map(({ id }) => id));
    const people = this.#history.people().map((person) => ({ ...person, online: online.has(person.id) }));
    this.#broadcast({ type: 'presence', people });
  }

  #broadcast(frame: ServerFrame, only?: Person): void {
    for (const [socket, { id }] of this.#members) if (!only || id === only.id) send(socket, frame);
  }
}
