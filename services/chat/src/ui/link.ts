import { type ClientFrame, HEARTBEAT_MS, type ServerFrame } from '../shared.ts';

const FIRST_RETRY_MS = 250;
const LAST_RETRY_MS = 5000;

/** A WebSocket that comes back by itself. */
export class Link {
  readonly #url: string;
  readonly #hear: (event: ServerFrame | { type: 'offline' }) => void;
  #socket: WebSocket | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #retryMs = FIRST_RETRY_MS;

  constructor(url: string, hear: (event: ServerFrame | { type: 'offline' }) => void) {
    this.#url = url;
    this.#hear = hear;
    this.#connect();
  }

  /** Does nothing while offline. What must arrive has to be sent again after the next `hello`. */
  send(frame: ClientFrame): void {
    if (this.#socket?.readyState === WebSocket.OPEN) this.#socket.send(JSON.stringify(frame));
  }

  close(): void {
    clearTimeout(this.#timer);
    if (!this.#socket) return;
    this.#socket.onclose = null;
    this.#socket.close();
  }

  #connect(): void {
    this.#socket = new WebSocket(this.#url);
    this.#socket.onclose = () => this.#retry();
    this.#socket.onmessage = ({ data }) => {
      this.#retryMs = FIRST_RETRY_MS;
      this.#expectFrame();
      this.#hear(JSON.parse(data));
    };
    this.#expectFrame();
  }

  #expectFrame(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#retry(), HEARTBEAT_MS * 2);
  }

  #retry(): void {
    this.close();
    // The jitter keeps every page from returning in the same instant after a restart.
    this.#timer = setTimeout(() => this.#connect(), this.#retryMs * (0.5 + Math.random() / 2));
    this.#retryMs = Math.min(this.#retryMs * 2, LAST_RETRY_MS);
    this.#hear({ type: 'offline' });
  }
}
