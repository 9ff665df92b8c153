import { getAuthClient } from '@workfort/auth';
import type { ServiceProps } from '@workfort/ui';
import { mentionedIn, mentionNotice } from '../mentions.ts';
import { CHANNELS, type Channel, type Message, SOCKET_PATH } from '../shared.ts';
import { Link } from './link.ts';
import { type ChatEvent, type ChatState, INITIAL, reduce, unreadIn } from './state.ts';

/** The page's conversation. It outlives `unmount`, so that the badge keeps counting while the user is elsewhere. */
export class ChatClient {
  readonly #props: ServiceProps;
  readonly #link: Link;
  readonly #listeners = new Set<() => void>();
  #state = INITIAL;
  #backendNotifies = true;

  constructor(props: ServiceProps) {
    this.#props = props;
    const url = `${location.origin.replace(/^http/, 'ws')}${props.apiBase}${SOCKET_PATH}`;
    this.#link = new Link(url, (event) => this.#apply(event));
  }

  readonly getState = (): ChatState => this.#state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  send(channel: Channel, body: string): void {
    // crypto.randomUUID is missing on plain http, except on localhost.
    const draft = { id: crypto.getRandomValues(new Uint32Array(4)).join('-'), channel, body };
    this.#apply({ type: 'queued', draft });
    // Between connecting and `hello`, it would overtake the rest of the outbox.
    if (this.#state.link === 'online') this.#link.send({ type: 'send', ...draft });
  }

  markRead(channel: Channel, seq: number): void {
    this.#apply({ type: 'read', channel, seq });
    this.#link.send({ type: 'read', channel, seq });
  }

  async loadEarlier(channel: Channel, before: number): Promise<void> {
    const response = await fetch(`${this.#props.apiBase}/messages?channel=${channel}&before=${before}`);
    if (!response.ok) throw new Error(`Chat answered with status ${response.status}.`);
    this.#apply({ type: 'earlier', channel, before, page: await response.json() });
  }

  close(): void {
    this.#link.close();
  }

  #apply(event: ChatEvent): void {
    this.#state = reduce(this.#state, event);
    if (event.type === 'hello') {
      this.#backendNotifies = event.notifies;
      for (const draft of this.#state.outbox) this.#link.send({ type: 'send', ...draft });
    }
    if (event.type === 'message' && !this.#backendNotifies) this.#notifyIfMentioned(event.message);
    const userId = getAuthClient().getUser()?.id;
    this.#props.setBadge(CHANNELS.reduce((sum, name) => sum + unreadIn(this.#state.channels[name], userId), 0));
    for (const listener of this.#listeners) listener();
  }

  #notifyIfMentioned(message: Message): void {
    const username = getAuthClient().getUser()?.username ?? '';
    if (mentionedIn(message).includes(username)) this.#props.notify(mentionNotice(message));
  }
}
