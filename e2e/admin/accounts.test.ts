import { afterAll, describe, expect, test } from 'vitest';
import { PASSWORD, startGateway } from '../support/fort.ts';
import { claimsOf, startUpstream } from '../support/upstream.ts';
import { cli, lastEntry, restOf, withKey } from './support.ts';

const notes = await startUpstream('notes');
const services = [
  { name: 'notes', url: notes.url },
  { name: 'hidden', url: notes.url, ui: 'none', roles: [{ group: 'admins', role: 'admin' }] },
];
const gateway = await startGateway({ forts: { test: { services }, other: { services } } });
afterAll(() => Promise.all([gateway.stop(), notes.stop()]));

const admin = restOf(await gateway.user('admin', { admin: true }));
const account = (client) => restOf(client, '/_/account');
const status = async (client, path = '/api/notes/x') => (await client.send(path)).status;
const NEW_PASSWORD = 'another sample password';

describe('users', () => {
  test('are created, disabled, enabled, reset and removed, each time with an audit entry', async () => {
    const input = { username: 'Sample', email: 'sample@example.com', password: PASSWORD, groups: ['staff'] };
    const { id, ...created } = await admin.ok('POST /users', input);
    expect(created).toMatchObject({ username: 'sample', admin: false, groups: [{ name: 'staff' }], hasPassword: true });
    const first = await gateway.signIn('sample');
    const { closed } = await first.socket('/api/notes/ws');

    await admin.ok(`PATCH /users/${id}`, { disabled: true });
    await closed;
    expect(await status(first)).toBe(401);
    await expect(gateway.signIn('sample')).rejects.toThrow(/40\d/);
    expect((await admin.ok('GET /explain?user=sample&service=notes')).reason).toBe('user_disabled');

    await admin.ok(`PATCH /users/${id}`, { disabled: false });
    const second = await gateway.signIn('sample');
    await admin.ok(`POST /users/${id}/password`, { password: NEW_PASSWORD });
    expect(await status(second)).toBe(401);
    const third = await gateway.signIn('sample', { password: NEW_PASSWORD });
    await admin.ok(`DELETE /users/${id}`);
    expect(await status(third)).toBe(401);

    const { items } = await admin.ok('GET /audit?actor=admin&search=sample');
    expect(items.map(({ action }) => action)).toEqual([
      'user.remove',
      'user.password',
      'user.enable',
      'user.disable',
      'user.create',
    ]);
    expect(JSON.stringify(await admin.ok('GET /audit'))).not.toMatch(/sample password/);
  });

  test.each([
    ['username', { username: 'ADMIN' }],
    ['username', { username: 'two words' }],
    ['email', { email: 'admin@example.com' }],
    ['email', { email: '' }],
    ['password', { password: 'short' }],
    ['password', { password: undefined }],
    ['password', { type: 'agent' }],
    ['displayName', { displayName: 'two\nlines' }],
  ])('a bad %s is refused by name: %j', async (field, changes) => {
    const body = { username: 'new', email: 'new@example.com', password: PASSWORD, ...changes };
    expect(Object.keys((await admin.call('POST /users', body)).json.fields)).toEqual([field]);
  });

  test('a refused edit leaves neither a part of itself nor an audit entry', async () => {
    expect((await admin.call('PATCH /users/admin', { displayName: 'Renamed', admin: false })).status).toBe(409);
    expect((await admin.ok('GET /users/admin')).displayName).toBe('admin');
    expect(await lastEntry(admin, 'search=Renamed')).toBeUndefined();
  });

  test('sessions are listed without their tokens, and revoked one by one or together', async () => {
    const first = await gateway.user('roamer');
    const second = await gateway.signIn('roamer', { headers: { 'user-agent': 'Second' } });
    const { text, json } = await admin.call('GET /users/roamer/sessions');
    expect(json.items[0]).toMatchObject({ userAgent: 'Second', address: '127.0.0.1', current: false });
    expect(text).not.toContain(second.cookie.split('=')[1].slice(0, 20));
    await admin.ok(`DELETE /users/roamer/sessions/${json.items[0].id}`);
    expect([await status(first), await status(second)]).toEqual([200, 401]);
    await admin.ok('DELETE /users/roamer/sessions');
    expect(await status(first)).toBe(401);
  });

  test('a change from the CLI reaches the running server and its sockets', async () => {
    const leaver = await gateway.user('leaver');
    const { closed } = await leaver.socket('/api/notes/ws');
    expect((await cli(gateway, ['user', 'disable', 'leaver'])).code).toBe(0);
    await closed;
    expect(await status(leaver)).toBe(401);
    expect(await lastEntry(admin, 'action=user.disable')).toMatchObject({ actor: 'cli', target: 'leaver' });
  });
});

describe('API keys', () => {
  const mint = (terms) => admin.ok('POST /api-keys', { name: 'job', user: 'robot', ...terms });

  test('a key is exchanged as a cookie is, never forwarded or shown again, and its use is noted', async () => {
    await admin.ok('POST /users', { username: 'robot', type: 'agent' });
    const { key, lastUsedAt } = await mint();
    expect(lastUsedAt).toBeNull();
    const { json, text } = await withKey(gateway, key).send('/api/notes/x');
    expect(claimsOf(json.headers)).toMatchObject({ username: 'robot', type: 'agent', aud: 'notes' });
    const listing = await admin.call('GET /api-keys?user=robot');
    expect(listing.json.items).toMatchObject([{ lastUsedAt: expect.any(String) }]);
    const audit = await admin.call('GET /audit');
    expect(text + listing.text + audit.text + JSON.stringify(gateway.logs)).not.toContain(key);
    expect(await status(withKey(gateway, key, 'other'))).toBe(401);
  });

  test('a scoped key reaches only its service', async () => {
    const script = withKey(gateway, (await mint({ user: 'admin', service: 'notes' })).key);
    expect([await status(script), await status(script, '/api/hidden/x')]).toEqual([200, 403]);
  });

  test.each([
    ['expiry', () => ({ expiresAt: new Date(Date.now() + 2500) }), () => {}],
    ['revocation', () => ({}), (id) => admin.ok(`DELETE /api-keys/${id}`)],
    ['disabling its owner', () => ({}), () => admin.ok('PATCH /users/robot', { disabled: true })],
  ])('%s ends a key and its sockets', async (_, terms, end) => {
    const { id, key } = await mint(terms());
    const { closed, status: opened } = await withKey(gateway, key).socket('/api/notes/ws');
    expect(opened).toBe(101);
    await end(id);
    await closed;
    expect(await status(withKey(gateway, key))).toBe(401);
  });

  test.each([
    ['name', ''],
    ['user', 'nobody'],
    ['service', 'nothing'],
    ['expiresAt', '2001-01-01'],
    ['expiresAt', 'soon'],
  ])('a bad %s is refused by name: %j', async (field, value) => {
    const { json } = await admin.call('POST /api-keys', { name: 'job', [field]: value });
    expect(Object.keys(json.fields)).toEqual([field]);
  });
});

describe("one's own account", () => {
  test('a new display name reaches services, and nothing else can be set that way', async () => {
    const me = account(await gateway.user('named'));
    await status(me);
    expect(await me.ok('PATCH /', { displayName: '<b>Sample</b>' })).toMatchObject({ displayName: '<b>Sample</b>' });
    expect(claimsOf((await me.send('/api/notes/x')).json.headers).display_name).toBe('<b>Sample</b>');
    expect((await me.call('PATCH /', { displayName: 'Sample', admin: true })).status).toBe(400);
  });

  test('a new password needs the current one, and ends the other sessions', async () => {
    const me = account(await gateway.user('changer'));
    const elsewhere = await gateway.signIn('changer');
    const change = (currentPassword) => me.call('POST /password', { currentPassword, newPassword: NEW_PASSWORD });
    expect(Object.keys((await change('a guess')).json.fields)).toEqual(['currentPassword']);
    expect((await change(PASSWORD)).status).toBe(204);
    expect([await status(me), await status(elsewhere)]).toEqual([200, 401]);
    await gateway.signIn('changer', { password: NEW_PASSWORD });
  });

  test('parallel guesses at the current password are limited', async () => {
    const me = account(await gateway.user('guesser'));
    const guess = (currentPassword) => me.call('POST /password', { currentPassword, newPassword: NEW_PASSWORD });
    const answers = await Promise.all(Array.from({ length: 14 }, (_, n) => guess(`guess ${n}`)));
    expect(answers.filter((answer) => answer.status === 400)).toHaveLength(10);
    expect(await guess(PASSWORD)).toMatchObject({ status: 429, headers: { 'retry-after': expect.any(String) } });
  });

  test("others' sessions and keys, and hidden services, are as good as missing", async () => {
    const me = account(await gateway.user('curious'));
    const theirs = await admin.ok('POST /api-keys', { name: 'theirs' });
    const [session] = (await account(admin).ok('GET /sessions')).items;
    expect((await me.call(`DELETE /api-keys/${theirs.id}`)).status).toBe(404);
    expect((await me.call(`DELETE /sessions/${session.id}`)).status).toBe(404);
    expect((await me.call('POST /api-keys', { name: 'mine', user: 'admin' })).status).toBe(400);
    expect((await me.call('POST /api-keys', { name: 'mine', service: 'hidden' })).json.fields).toHaveProperty(
      'service',
    );

    const mine = await me.ok('POST /api-keys', { name: 'mine', service: 'notes' });
    expect((await me.ok('GET /api-keys?user=admin')).items).toMatchObject([{ id: mine.id }]);
    await me.ok(`DELETE /api-keys/${mine.id}`);
    expect(await status(withKey(gateway, mine.key))).toBe(401);
  });

  test('keys and changes are bounded, so that no user can fill the disk', async () => {
    const me = account(await gateway.user('hoarder'));
    const statuses = [];
    for (let n = 0; n < 201; n++) statuses.push((await me.call('POST /api-keys', { name: `key ${n}` })).status);
    expect([statuses.lastIndexOf(201), statuses.lastIndexOf(409), statuses.at(-1)]).toEqual([99, 199, 429]);
  });
});

test('lists search and page among 10,000 users', { timeout: 120_000 }, async ({ annotate }) => {
  const { db } = gateway.fort('other').store.authDatabase;
  const times = { createdAt: new Date().toISOString(), updatedAt: new Date().toISOString() };
  for (let start = 0; start < 10_000; start += 1000) {
    const names = Array.from({ length: 1000 }, (_, n) => `u${String(start + n).padStart(5, '0')}`);
    const users = names.map((id) => ({ id, username: id, name: id, email: `${id}@example.com`, ...times }));
    await db.insertInto('user').values(users).execute();
    await db
      .insertInto('membership')
      .values(names.map((userId) => ({ groupId: 'admins', userId, source: 'manual' })))
      .execute();
  }
  const boss = restOf(await gateway.user('boss', { admin: true, fort: 'other' }));
  async function timed(route) {
    const start = performance.now();
    const { total, items } = await boss.ok(route);
    await annotate(`${route}: ${Math.round(performance.now() - start)} ms`);
    return [total, items.length, items.at(-1)?.username ?? items.at(-1)?.members];
  }
  expect(await timed('GET /users')).toEqual([10_001, 50, 'u00048']);
  expect(await timed('GET /users?offset=9990&limit=25')).toEqual([10_001, 11, 'u09999']);
  expect(await timed('GET /users?search=U0999')).toEqual([10, 10, 'u09999']);
  expect(await timed('GET /users?search=%25')).toEqual([0, 0, undefined]);
  expect(await timed('GET /groups/admins/members?search=u05')).toEqual([1000, 50, 'u05049']);
  expect(await timed('GET /groups')).toEqual([2, 2, 10_001]);
  expect((await boss.call('GET /users?limit=10000')).json.fields).toHaveProperty('limit');
});
