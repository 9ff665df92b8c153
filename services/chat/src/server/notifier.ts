import { mentionedIn, mentionNotice } from '../mentions.ts';
import { type Message, manifest } from '../shared.ts';

/** Tells the fort about mentions, so that they reach people who do not have Chat open. */
export function createNotifier(fortUrl: string, apiKey: string): (message: Message) => void {
  async function notify(user: string, message: Message): Promise<void> {
    const response = await fetch(`${fortUrl.replace(/\/$/, '')}/_/notifications`, {
      method: 'POST',
      headers: { authorization: `Bearer ${apiKey}`, 'content-type': 'application/json' },
      body: JSON.stringify({ ...mentionNotice(message), service: manifest.name, user }),
      signal: AbortSignal.timeout(10_000),
    });
    const answer = await response.text();
    // Not every @word is a user (404), nor one who may use Chat (403).
    if (!response.ok && ![403, 404].includes(response.status)) throw new Error(`${response.status} ${answer}`);
  }

  return (message) => {
    for (const user of mentionedIn(message)) {
      notify(user, message).catch((error) => console.error(`Could not notify @${user}: ${error.message}`));
    }
  };
}
