import { expect, test } from 'vitest';
import { CHANNELS } from '../shared.ts';
import { INITIAL, reduce, unreadIn } from './state.ts';

const message = (seq, author = 'other') => ({ seq, id: `m${seq}`, channel: 'general', author: { id: author } });
const hello = (...seqs) => {
  const page = { messages: seqs.map((seq) => message(seq)), hasEarlier: seqs[0] > 1, readSeq: 0 };
  return { type: 'hello', channels: Object.fromEntries(CHANNELS.map((name) => [name, page])) };
};
const after = (...events) => events.reduce(reduce, INITIAL);
const shown = ({ channels: { general } }) => [general.hasEarlier, ...general.messages.map(({ seq }) => seq)];

test('a short absence joins up with what was loaded', () => {
  expect(shown(after(hello(1, 2, 3), hello(3, 4, 5)))).toEqual([false, 1, 2, 3, 4, 5]);
});

test('a long absence leaves no hidden gap, even if an old page arrives late', () => {
  const late = { type: 'earlier', channel: 'general', before: 2, page: { messages: [message(1)], hasEarlier: false } };
  expect(shown(after(hello(2, 3), hello(8, 9), late))).toEqual([true, 8, 9]);
});

test('a message leaves the outbox when it is heard of, and shows once', () => {
  const queued = ['m1', 'm2', 'm3'].map((id) => ({ type: 'queued', draft: { id } }));
  const echo = { type: 'message', message: message(2) };
  const state = after(...queued, hello(1), echo, echo);
  expect([state.outbox, shown(state)]).toEqual([[{ id: 'm3' }], [false, 1, 2]]);
});

test("unread counts other people's messages after the last one read", () => {
  const state = after(
    hello(1, 2),
    { type: 'message', message: message(3, 'me') },
    { type: 'read', channel: 'general', seq: 1 },
  );
  expect(unreadIn(state.channels.general, 'me')).toBe(1);
});
