import { afterAll, expect, test } from 'vitest';
import { startExternalAuth } from '../support/external-auth.ts';
import { PASSWORD, startGateway } from '../support/fort.ts';
import { claimsOf, startUpstream } from '../support/upstream.ts';
import { EXTERNAL_GROUPS, lastEntry, restOf, withKey } from './support.ts';

const [auth, notes] = await Promise.all([startExternalAuth({ options: EXTERNAL_GROUPS }), startUpstream('notes')]);
const gateway = await startGateway({ auth: { url: auth.url, tokens: 'fort' } });
afterAll(() => Promise.all([gateway, auth, notes].map((server) => server.stop())));

for (const name of ['admin', 'editor']) await auth.addUser(name, PASSWORD);
const admin = restOf(await gateway.signIn('admin'));
const editor = await gateway.signIn('editor');
const roleOf = async (client) => claimsOf((await client.send('/api/notes/x')).json.headers).app_role;

test('mappings go by the names of its groups', async () => {
  expect((await restOf(editor).call('GET /apps')).status).toBe(403);
  await admin.ok('POST /apps', { url: notes.url, roles: [{ group: 'editors', role: 'writer' }] });
  expect(await roleOf(editor)).toBe('writer');
  expect((await admin.send('/api/notes/x')).status).toBe(403);
  expect(await admin.ok('GET /explain?service=notes&groups=staff,%20editors')).toMatchObject({
    role: 'writer',
    rule: 0,
  });
  expect((await lastEntry(admin, 'action=app.create')).actor).toBe('admin');
});

test('people are managed there, while agents and services own API keys here', async () => {
  const person = { username: 'new', email: 'new@example.com', password: PASSWORD };
  expect((await admin.call('POST /users', person)).json.message).toMatch(/external auth service/);
  expect((await admin.call('POST /api-keys', { name: 'mine' })).json.fields).toHaveProperty('user');

  await admin.ok('POST /users', { username: 'robot', type: 'service', groups: ['editors'], admin: true });
  const robot = withKey(gateway, (await admin.ok('POST /api-keys', { name: 'job', user: 'robot' })).key);
  expect(await roleOf(robot)).toBe('writer');
  await admin.ok('DELETE /users/robot');
  expect((await robot.send('/api/notes/x')).status).toBe(401);
});

test('the account is read-only', async () => {
  const me = restOf(editor, '/_/account');
  expect(await me.ok('GET /')).toMatchObject({ username: 'editor', external: true, groups: [{ name: 'editors' }] });
  expect((await me.call('PATCH /', { displayName: 'New' })).status).toBe(409);
  expect((await me.call('POST /api-keys', { name: 'mine' })).status).toBe(409);
});
