import { afterAll, beforeAll, expect, test } from 'vitest';
import { startGateway } from '../support/fort.ts';
import { keyHolder } from '../support/keys.ts';

let gateway;

beforeAll(async () => {
  gateway = await startGateway();
});
afterAll(() => gateway?.stop());

test("a key for one service cannot listen to its owner's events", async () => {
  const scoped = await keyHolder(gateway, 'scoped', { service: 'echo' });
  expect((await scoped.socket('/_/events')).status).toBe(403);
});

test('a key works again as soon as its owner is enabled', async () => {
  const bot = await keyHolder(gateway, 'bot');
  const { users } = gateway.fort().store;
  await users.update(bot.id, { disabled: true });
  expect((await bot.send('/api/session')).status).toBe(401);
  await users.update(bot.id, { disabled: false });
  await expect.poll(async () => (await bot.send('/api/session')).status, { timeout: 3000 }).toBe(200);
});
