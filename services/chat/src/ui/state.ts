import type { Channel, ChannelState, Draft, Message, Page, Presence, ServerFrame } from '../shared.ts';
import { CHANNELS } from '../shared.ts';

export interface ChatState {
  link: 'connecting' | 'online' | 'offline';
  /** Empty until the server has said hello. */
  channels: Partial<Record<Channel, ChannelState>>;
  people: Presence[];
  /** What has been written here, and not yet heard back from the server. */
  outbox: Draft[];
}

export type ChatEvent =
  | ServerFrame
  | { type: 'offline' }
  | { type: 'queued'; draft: Draft }
  | { type: 'earlier'; channel: Channel; before: number; page: Page };

export const INITIAL: ChatState = { link: 'connecting', channels: {}, people: [], outbox: [] };

/** Keeps what was loaded before a reconnect if it joins up with the latest page. A gap would hide messages for good. */
function rejoin(known: ChannelState | undefined, latest: ChannelState): ChannelState {
  const seam = known?.messages.findIndex(({ seq }) => seq === latest.messages[0]?.seq) ?? -1;
  if (!known || seam < 0) return latest;
  return { ...latest, messages: [...known.messages.slice(0, seam), ...latest.messages], hasEarlier: known.hasEarlier };
}

function withChannel(
  state: ChatState,
  name: Channel,
  change: (known: ChannelState) => Partial<ChannelState>,
): ChatState {
  const known = state.channels[name];
  return known ? { ...state, channels: { ...state.channels, [name]: { ...known, ...change(known) } } } : state;
}

function without(outbox: Draft[], delivered: Message[]): Draft[] {
  return outbox.filter((draft) => !delivered.some(({ id }) => id === draft.id));
}

export function reduce(state: ChatState, event: ChatEvent): ChatState {
  switch (event.type) {
    case 'hello': {
      const entries = CHANNELS.map((name) => [name, rejoin(state.channels[name], event.channels[name])]);
      const delivered = CHANNELS.flatMap((name) => event.channels[name].messages);
      return {
        ...state,
        link: 'online',
        channels: Object.fromEntries(entries),
        outbox: without(state.outbox, delivered),
      };
    }
    case 'message': {
      const { message } = event;
      return withChannel({ ...state, outbox: without(state.outbox, [message]) }, message.channel, ({ messages }) =>
        message.seq > (messages.at(-1)?.seq ?? 0) ? { messages: [...messages, message] } : {},
      );
    }
    case 'earlier':
      return withChannel(state, event.channel, ({ messages }) =>
        messages[0]?.seq === event.before ? { ...event.page, messages: [...event.page.messages, ...messages] } : {},
      );
    case 'read':
      return withChannel(state, event.channel, ({ readSeq }) => ({ readSeq: Math.max(readSeq, event.seq) }));
    case 'presence':
      return { ...state, people: event.people };
    case 'queued':
      return { ...state, outbox: [...state.outbox, event.draft] };
    case 'offline':
      return { ...state, link: 'offline' };
    default:
      return state;
  }
}

export function unreadIn(channel: ChannelState | undefined, userId: string | undefined): number {
  return channel?.messages.filter(({ seq, author }) => seq > channel.readSeq && author.id !== userId).length ?? 0;
}
