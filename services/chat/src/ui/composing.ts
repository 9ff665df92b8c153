import type { Channel } from '../shared.ts';

/** A half-written message. The tab's storage holds it, so that it outlasts a reload, a new build and a new sign-in. */
export function composingIn(channel: Channel, userId: string | undefined): { get(): string; set(text: string): void } {
  const key = `chat:${userId}:${channel}`;
  return {
    get: () => sessionStorage.getItem(key) ?? '',
    set: (text) => (text ? sessionStorage.setItem(key, text) : sessionStorage.removeItem(key)),
  };
}
