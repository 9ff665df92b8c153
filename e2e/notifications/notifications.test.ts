import { join } from 'node:path';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { startGateway } from '../support/fort.ts';
import { open } from '../support/http.ts';
import { keyHolder } from '../support/keys.ts';

const PATH = '/_/notifications';
const services = [{ name: 'chat' }, { name: 'payroll', roles: [{ group: 'finance', role: 'user' }] }];

const post = (from, body) => from.send(PATH, { body: { title: 'Hello', urgency: 'active', ...body } });
const inbox = async (who) => (await who.send(PATH)).json;
const titles = async (who) => (await inbox(who)).notifications.map(({ title }) => title);

async function openPage(who) {
  const { socket, messages } = await who.socket('/_/events');
  onTestFinished(() => socket.close());
  return () => messages.map((text) => JSON.parse(text)).filter(({ type }) => type.startsWith('notification'));
}

const gateway = await startGateway({ services });
const admin = await gateway.user('admin', { admin: true });
const member = await gateway.user('member', { groups: ['finance', 'staff'] });
const outsider = await gateway.user('outsider', { groups: ['staff'] });
const chat = await keyHolder(gateway, 'chat-backend', { service: 'chat' });
const payroll = await keyHolder(gateway, 'payroll-backend', { service: 'payroll' });
afterAll(() => gateway.stop());

test('a page notifies its own user, in every tab, and read state, mutes and dismissal follow', async () => {
  const reader = await gateway.user('reader');
  const [first, second, others] = [await openPage(reader), await openPage(reader), await openPage(outsider)];
  const sent = { service: 'chat', title: '<b>One</b>', body: 'Text', urgency: 'passive', route: '/chat/a?b#c' };
  const { status, json } = await post(reader, sent);
  expect(status).toBe(201);
  const notification = { ...sent, id: json.id, read: false, createdAt: expect.any(String) };
  for (const tab of [first, second])
    await expect.poll(tab).toEqual([{ type: 'notification', notification, muted: false }]);

  await post(reader, { service: 'chat', title: 'Two' });
  await outsider.send(`${PATH}/${json.id}`, { method: 'DELETE' });
  await reader.send(`${PATH}/read`, { body: { ids: [json.id] } });
  expect(await inbox(reader)).toMatchObject({ unread: 1, notifications: [{ title: 'Two' }, { read: true }] });
  await expect.poll(() => second().at(-1)).toEqual({ type: 'notifications-changed' });

  await reader.send(`${PATH}/mutes/chat`, { method: 'PUT' });
  await post(reader, { service: 'chat', title: 'Three' });
  await expect.poll(() => first().at(-1)).toMatchObject({ notification: { title: 'Three' }, muted: true });
  expect(await inbox(reader)).toMatchObject({ unread: 0, muted: ['chat'] });
  await reader.send(`${PATH}/mutes/chat`, { method: 'DELETE' });
  expect(await inbox(reader)).toMatchObject({ unread: 2, muted: [] });

  await reader.send(`${PATH}/read`, { method: 'POST' });
  await reader.send(`${PATH}/${json.id}`, { method: 'DELETE' });
  expect(await inbox(reader)).toMatchObject({ unread: 0, notifications: [{ title: 'Three' }, { title: 'Two' }] });
  expect(others().filter(({ type }) => type === 'notification')).toEqual([]);
});

test('a backend notifies a user by id or username, and a group less those with no role', async () => {
  await post(chat, { title: 'By id', user: outsider.id });
  await post(chat, { title: 'By name', user: 'Outsider', body: null });
  expect((await post(chat, { title: 'To staff', group: 'staff' })).json.recipients).toBe(2);
  expect((await post(payroll, { title: 'Salaries', group: 'everyone' })).json.recipients).toBe(1);
  expect(await titles(outsider)).toEqual(['To staff', 'By name', 'By id']);
  expect(await titles(member)).toEqual(['Salaries', 'To staff']);
});

test('a key with no scope speaks for its owner, who can be muted', async () => {
  const agent = await keyHolder(gateway, 'reminders', { type: 'agent' });
  await post(agent, { user: 'admin', route: '/forts/test/chat' });
  expect((await inbox(admin)).notifications).toMatchObject([{ service: 'reminders', route: '/chat' }]);
  expect((await admin.send(`${PATH}/mutes/reminders`, { method: 'PUT' })).status).toBe(204);
  expect((await admin.send(`${PATH}/mutes/nothing`, { method: 'PUT' })).status).toBe(404);
  expect((await post(agent, { user: 'member', service: 'payroll' })).status).toBe(403);
});

describe('refuses', () => {
  test.each([
    ['nobody', () => post(gateway.client(), { service: 'chat' }), 401],
    ['a cookie that names someone else', () => post(admin, { service: 'chat', user: 'member' }), 403],
    ['a cookie that names a group', () => post(member, { service: 'chat', group: 'staff' }), 403],
    ['a page with no role', () => post(outsider, { service: 'payroll' }), 403],
    ['a page that names no service', () => post(member, {}), 400],
    ['an unknown service', () => post(member, { service: 'nothing' }), 404],
    ['a key that speaks for another service', () => post(chat, { service: 'payroll', user: 'member' }), 403],
    ['a scoped key that reads', () => chat.send(PATH), 403],
    ['a recipient with no role', () => post(payroll, { user: 'outsider' }), 403],
    ['an unknown user', () => post(chat, { user: 'nobody' }), 404],
    ['an unknown group', () => post(chat, { group: 'nothing' }), 404],
    ['no recipient', () => post(chat, {}), 400],
    ['a user and a group', () => post(chat, { user: 'member', group: 'staff' }), 400],
    ['a blank title', () => post(chat, { user: 'member', title: ' ' }), 400],
    ['a NUL', () => post(chat, { user: 'member', body: 'a\0' }), 400],
    ['an unknown urgency', () => post(chat, { user: 'member', urgency: 'loud' }), 400],
    ['a long title', () => post(chat, { user: 'member', title: 'x'.repeat(201) }), 413],
    ['a huge body', () => post(chat, { user: 'member', body: 'x'.repeat(300_000) }), 413],
  ])('%s', async (_, request, status) => {
    expect((await request()).status).toBe(status);
  });

  test("a plain user's key that names someone else", async () => {
    const person = await keyHolder(gateway, 'person', { type: 'user', service: 'chat' });
    expect((await post(person, { user: 'member' })).status).toBe(403);
    expect((await post(person, {})).status).toBe(201);
  });

  test.each([
    'https://example.com',
    '//example.com',
    '/\\example.com',
    '/\t/example.com',
    'javascript:0',
    '/../b',
    '/a/%2e%2e/%2E./b',
    '/api/chat/x',
    '/forts/other/',
  ])('the route %j', async (route) => {
    expect((await post(chat, { user: 'member', route })).json.fields).toHaveProperty('route');
  });
});

test.each([
  ['a notification', PATH],
  ['a rollback', '/_/releases/chat/rollback'],
])('%s whose key stops working before its body ends is refused', async (what, path) => {
  const { id, headers } = await keyHolder(gateway, what.replace(' ', '-'), { service: 'chat' });
  const { apiKeys, users } = gateway.fort().store;
  const { req, response } = open(gateway.origin, `/forts/test${path}`, { method: 'POST', headers });
  req.write(JSON.stringify({ title: 'Too late', user: 'member' }));
  await expect.poll(async () => (await apiKeys.list({ userId: id })).items[0].lastUsedAt).not.toBeNull();
  await users.update(id, { disabled: true });
  req.end();
  expect((await response).statusCode).toBe(401);
});

test('pages catch up once after events may have been missed', async () => {
  const page = await openPage(member);
  for (let count = 0; count < 3; count++) await gateway.fort().store.bus.publish({ type: 'resync' });
  await expect.poll(page).toEqual([{ type: 'notifications-changed' }]);
});

test('replicas share pushes and the rate limit', async () => {
  const replica = await startGateway({ services, database: join(gateway.dir, 'state') });
  onTestFinished(() => replica.stop());
  const page = await openPage(await replica.user('busy'));
  const senders = [chat, replica.client(chat.headers)];
  for (let count = 0; count < 60; count++) expect((await post(senders[count % 2], { user: 'busy' })).status).toBe(201);
  await expect.poll(page).toHaveLength(60);

  const refused = await post(chat, { user: 'busy' });
  expect(refused).toMatchObject({ status: 429, json: { error: 'rate_limited' } });
  expect(Number(refused.headers['retry-after'])).toBeGreaterThan(0);
  expect((await post(chat, { user: 'member' })).status).toBe(201);
});
