import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { PASSWORD, startGateway } from '../support/fort.ts';

const gateway = await startGateway();
const ada = await gateway.user('ada');
const { audit, rateLimits } = gateway.fort().store;
afterAll(() => gateway.stop());

const signIn = (username, password) =>
  gateway.client().send('/api/auth/v1/sign-in/username', { body: { username, password } });

test('sign-ins at the same moment take back a typing mistake only once', async () => {
  for (const username of ['ada', 'other', 'another']) await signIn(username, 'x'.repeat(200));
  // Each reading of the mistakes waits for its twin, as two replicas' readings may overlap.
  const peek = rateLimits.peek.bind(rateLimits);
  let twin;
  const spy = vi.spyOn(rateLimits, 'peek').mockImplementation(async (key) => {
    const window = await peek(key);
    if (!key.startsWith('failures pair')) return window;
    const waiting = twin;
    twin = waiting ? undefined : Promise.withResolvers();
    await (waiting ? waiting.resolve() : twin.promise);
    return window;
  });
  onTestFinished(() => spy.mockRestore());
  await Promise.all([signIn('ada', PASSWORD), signIn('ada', PASSWORD)]);
  expect((await peek('failures client 127.0.0.1')).count).toBe(2);
});

test("changes to one's account cannot fill the audit log, and signing out still works", async () => {
  const rename = () => ada.send('/api/auth/v1/update-user', { body: { name: 'Ada' } });
  const responses = await Promise.all(Array.from({ length: 203 }, rename));
  expect(responses.filter(({ status }) => status === 429)).toHaveLength(3);
  expect((await audit.list({ action: 'account.update' })).total).toBe(200);
  expect((await ada.send('/api/auth/v1/sign-out', { method: 'POST' })).status).toBe(200);
});
