import type { User } from '@workfort/auth';
import { type ServiceProps, useAuth } from '@workfort/ui-react';
import { useSyncExternalStore } from 'react';
import { CHANNELS, type Channel } from '../shared.ts';
import { ChatClient } from './client.ts';
import type { ChatState } from './state.ts';

export interface Chat {
  client: ChatClient;
  state: ChatState;
  user: User | null;
  /** The channel that the address names, or undefined if there is no such channel. */
  channel: Channel | undefined;
}

let client: ChatClient | undefined;

function connect(props: ServiceProps): ChatClient {
  // When the shell swaps in a new build, this tells the old one to give up its socket.
  dispatchEvent(new Event('chat:started'));
  addEventListener('chat:started', () => client?.close(), { once: true });
  return new ChatClient(props);
}

export function useChat(props: ServiceProps): Chat {
  client ??= connect(props);
  const wanted = props.path.split('/')[1] || 'general';
  return {
    client,
    state: useSyncExternalStore(client.subscribe, client.getState),
    user: useAuth().user,
    channel: CHANNELS.find((name) => name === wanted),
  };
}
