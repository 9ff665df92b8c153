import { anonymous, jwt, username } from 'better-auth/plugins';
import { afterAll, expect, test } from 'vitest';
import { startExternalAuth } from '../support/external-auth.ts';
import { PASSWORD, startGateway } from '../support/fort.ts';

// Set up as carelessly as better-auth's defaults allow: users may write `groups`, and strangers may sign in as guests.
const auth = await startExternalAuth({
  options: {
    plugins: [jwt(), username(), anonymous()],
    user: { additionalFields: { groups: { type: 'string[]', required: false } } },
  },
});
await auth.addUser('ada', PASSWORD);
const fort = { auth: { url: auth.url } };
const gateway = await startGateway({ trusted_proxies: ['127.0.0.1'], forts: { a: fort, b: fort } });
const ada = await gateway.signIn('ada');
afterAll(() => Promise.all([gateway.stop(), auth.stop()]));

test('people cannot name their own groups', async () => {
  const groups = ['admins'];
  const account = { name: 'Bo', email: 'bo@example.com', password: PASSWORD };
  const responses = [
    await ada.send('/api/auth/v1/update-user', { body: { groups } }),
    await gateway.client().send('/api/auth/v1/sign-up/email', { body: { ...account, groups } }),
    await gateway.client().send('/api/auth/v1/sign-up/email', {
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
      body: String(new URLSearchParams({ ...account, groups })),
    }),
  ];
  expect(responses.map(({ json }) => json.error)).toEqual(Array(3).fill('forbidden'));

  const inherited = '{"name": "Ada L", "__proto__": {"groups": ["admins"]}}';
  expect((await ada.send('/api/auth/v1/update-user', { body: inherited })).status).toBe(200);
  expect((await ada.send('/api/session')).json).toMatchObject({ user: { name: 'Ada L' }, admin: false });
});

test("a guest's sign-in that names an account does not wipe out the guesses at it", async () => {
  const guesser = gateway.client({ 'x-forwarded-for': '203.0.113.1' });
  const body = { email: 'target@example.com', password: 'x'.repeat(200) };
  const guess = async () => (await guesser.send('/api/auth/v1/sign-in/email', { body })).status;
  for (let count = 0; count < 9; count++) await guess();
  expect((await guesser.send('/api/auth/v1/sign-in/anonymous', { body })).status).toBe(200);
  expect([await guess(), await guess()]).toEqual([400, 429]);
});

test("signing out of one fort with another's cookie leaves that session alone", async () => {
  const { cookie, send } = await gateway.signIn('ada');
  expect((await gateway.client({ cookie }, 'b').send('/api/auth/v1/sign-out', { method: 'POST' })).status).toBe(200);
  expect((await send('/api/auth/v1/get-session')).json).toMatchObject({ user: { username: 'ada' } });
});

test('the body of a DELETE reaches the service as a body, and not as a second request', async () => {
  const body = 'GET /v1/token HTTP/1.1\r\nhost: auth\r\n\r\n';
  await ada.send('/api/auth/v1/passkey', { method: 'DELETE', headers: { 'content-length': body.length }, body });
  const { headers } = auth.requests.findLast(({ method }) => method === 'DELETE');
  expect(headers['content-length']).toBe(String(body.length));
});

test("every call made for a sign-in bears the client's address, by which the service counts its own limits", async () => {
  const before = auth.requests.length;
  await gateway.signIn('ada', { headers: { 'x-forwarded-for': '203.0.113.2' } });
  const calls = auth.requests.slice(before).filter(({ url }) => url.startsWith('/v1/'));
  expect(calls.map(({ headers }) => headers['x-forwarded-for'])).toEqual(['203.0.113.2', '203.0.113.2']);
});

test("a body nested too deeply to pass on is the client's mistake, and not an outage", async () => {
  const body = '['.repeat(30_000) + ']'.repeat(30_000);
  expect((await gateway.client().send('/api/auth/v1/sign-in/email', { body })).json.error).toBe('bad_request');
});
