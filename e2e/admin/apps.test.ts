import { afterAll, describe, expect, test } from 'vitest';
import { startGateway } from '../support/fort.ts';
import { claimsOf, startUpstream } from '../support/upstream.ts';
import { lastEntry, restOf } from './support.ts';

const [wiki, ledger, notes, vault] = await Promise.all([
  startUpstream('wiki'),
  startUpstream('ledger'),
  startUpstream('notes'),
  startUpstream('vault', { admin_only: true }),
]);
const declared = [
  { name: 'wiki', url: wiki.url, roles: [{ group: 'editors', role: 'editor' }] },
  { url: vault.url, roles: [{ group: 'everyone', role: 'reader' }] },
];
const gateway = await startGateway({ services: declared });
afterAll(() => Promise.all([gateway, wiki, ledger, notes, vault].map((server) => server.stop())));

const admin = restOf(await gateway.user('admin', { admin: true }));
const editor = await gateway.user('editor', { groups: ['editors', 'staff'] });
const user = await gateway.user('user');

const listed = async (client) => (await client.send('/api/services')).json.services.map(({ name }) => name);
const claims = async (client, service) => claimsOf((await client.send(`/api/${service}/x`)).json.headers);
const explain = (name, service) => admin.ok(`GET /explain?user=${name}&service=${service}`);

async function statuses(client, service) {
  const handshake = await client.socket(`/api/${service}/ws`);
  handshake.socket?.close();
  const [api, file] = await Promise.all(
    ['x', 'ui/remoteEntry.js'].map((path) => client.send(`/api/${service}/${path}`)),
  );
  return [api.status, file.status, handshake.status];
}

describe('services of fort.yaml', () => {
  test('with no role, API, files and WebSocket are refused and the service is hidden', async () => {
    expect(await statuses(editor, 'wiki')).toEqual([200, 200, 101]);
    const seen = wiki.requests.length + wiki.handshakes.length;
    expect(await statuses(user, 'wiki')).toEqual([403, 403, 403]);
    expect(await statuses(admin, 'wiki')).toEqual([403, 403, 403]);
    expect(wiki.requests.length + wiki.handshakes.length).toBe(seen);
    expect(await listed(user)).toEqual([]);
  });

  test('admin_only beats a mapping', async () => {
    expect(await statuses(user, 'vault')).toEqual([403, 403, 403]);
    expect(await statuses(admin, 'vault')).toEqual([200, 200, 101]);
    expect(await explain('user', 'vault')).toMatchObject({ allowed: false, reason: 'admin_only' });
  });

  test('they are listed, and read-only', async () => {
    const { items } = await admin.ok('GET /apps?search=WIKI');
    expect(items).toMatchObject([
      { source: 'config', health: 'live', roles: declared[0].roles, settings: { timeout: '30s' } },
    ]);
    for (const attempt of [['PATCH /apps/wiki', { enabled: false }], ['DELETE /apps/wiki']]) {
      expect(await admin.call(...attempt)).toMatchObject({ status: 409, text: expect.stringContaining('fort.yaml') });
    }
  });
});

describe('a registered app', () => {
  const map = (...roles) => admin.ok('PATCH /apps/notes', { roles: roles.map(([group, role]) => ({ group, role })) });

  test('learns its name, and serves at once', async () => {
    expect(await admin.ok('POST /apps', { url: notes.url })).toMatchObject({
      name: 'notes',
      health: 'live',
      roles: null,
    });
    expect((await claims(user, 'notes')).app_role).toBe('user');
    expect(await lastEntry(admin, 'action=app.create')).toMatchObject({
      actor: 'admin',
      address: '127.0.0.1',
      target: 'notes',
    });
  });

  test('the first mapping wins, and explain gives the claims that are sent', async () => {
    await map(['staff', 'viewer'], ['editors', 'writer']);
    expect((await claims(editor, 'notes')).app_role).toBe('viewer');
    await map(['editors', 'writer'], ['staff', 'viewer']);
    const { iat, exp, jti, ...sent } = await claims(editor, 'notes');
    expect(sent).toMatchObject({ app_role: 'writer', groups: ['editors', 'staff'] });
    expect(await explain('editor', 'notes')).toEqual(
      expect.objectContaining({ rule: 0, role: 'writer', claims: sent }),
    );
    expect(await explain('user', 'notes')).toMatchObject({ allowed: false, reason: 'no_matching_rule' });
    expect((await lastEntry(admin, 'action=app.update')).detail).toBe('roles: editors as writer, staff as viewer');
  });

  test('a mapping survives a rename of its group, and removing the group opens nothing', async () => {
    await admin.ok('POST /groups', { name: 'crew' });
    await admin.ok('POST /groups/crew/members', { user: 'user' });
    await map(['crew', 'sailor']);
    await admin.ok('PATCH /groups/crew', { name: 'team' });
    expect(await claims(user, 'notes')).toMatchObject({ app_role: 'sailor', groups: ['team'] });
    expect((await admin.ok('GET /groups/team')).grants).toMatchObject([{ app: 'notes', role: 'sailor' }]);
    await admin.ok('DELETE /groups/team');
    expect(await statuses(user, 'notes')).toEqual([403, 403, 403]);
  });

  test.each([
    ['a changed mapping', () => map(['admins', 'admin'])],
    ['a lost membership', () => admin.ok('DELETE /groups/staff/members/editor')],
    ['disabling the app', () => admin.ok('PATCH /apps/notes', { enabled: false })],
  ])('%s closes the open sockets of those it affects, and reaches their pages', async (_, change) => {
    await admin.ok('POST /groups/staff/members', { user: 'editor' });
    await admin.ok('PATCH /apps/notes', { enabled: true, roles: [{ group: 'staff', role: 'viewer' }] });
    const [socket, other, page] = await Promise.all(
      ['/api/notes/ws', '/api/wiki/ws', '/_/events'].map((path) => editor.socket(path)),
    );
    const shown = () =>
      page.messages
        .map((text) => JSON.parse(text))
        .findLast(({ type }) => type === 'services')
        ?.services.map(({ name }) => name);
    await expect.poll(shown).toEqual(['wiki', 'notes']);
    await change();
    await socket.closed;
    await expect.poll(shown).toEqual(['wiki']);
    other.socket.send('still here');
    await expect.poll(() => other.messages).toEqual(['still here']);
    for (const each of [other, page]) each.socket.close();
  });

  test('an edit keeps what it does not name, and null restores a default', async () => {
    await admin.ok('PATCH /apps/notes', { enabled: true, label: 'Jottings', timeout: '5s' });
    const app = await admin.ok('PATCH /apps/notes', { timeout: null });
    expect(app).toMatchObject({
      label: 'Jottings',
      settings: { url: notes.url, timeout: '30s' },
      roles: [{ role: 'viewer' }],
    });
  });

  test.each([
    ['url', { name: 'new', url: 'not a url' }],
    ['name', { name: 'Upper Case' }],
    ['name', { name: 'session' }],
    ['name', { name: 'wiki' }],
    ['name', { name: 'notes' }],
    ['route', { name: 'new', route: '/admin/x' }],
    ['route', { name: 'new', route: '/WIKI' }],
    ['dir', { name: 'new', dir: './dist' }],
    ['timeout', { name: 'new', timeout: '30' }],
    ['roles.0.group', { name: 'new', roles: [{ group: 'nobody', role: 'x' }] }],
    ['roles.0.role', { name: 'new', roles: [{ group: 'staff', role: ' ' }] }],
  ])('a bad %s is refused by name: %j', async (field, body) => {
    expect(Object.keys((await admin.call('POST /apps', body)).json.fields)).toEqual([field]);
    expect((await admin.call('GET /apps/new')).status).toBe(404);
  });

  test('when fort.yaml takes its name, it shows the conflict and can still be removed', async () => {
    await gateway.reload({ services: [...declared, { name: 'notes', url: notes.url }] });
    expect((await admin.ok('GET /apps/notes')).conflict).toMatch(/belongs to another service/);
    expect((await admin.ok('GET /apps/notes?source=config')).conflict).toBeUndefined();
    await admin.ok('DELETE /apps/notes');
    expect((await admin.ok('GET /apps/notes')).source).toBe('config');
  });
});

describe('role discovery', () => {
  const SECRET = 'internal text';
  const discover = (handler) => {
    ledger.routes['/.well-known/app-roles'] = (_req, res) => handler(res);
    return admin.call('GET /apps/ledger/roles');
  };

  test('gives the roles and nothing else, and sends no credential', async () => {
    await admin.ok('POST /apps', { url: ledger.url });
    const { json } = await discover((res) => res.end(JSON.stringify({ SECRET, roles: [{ name: 'clerk', SECRET }] })));
    expect(json).toEqual({ roles: [{ name: 'clerk', description: '' }] });
    expect(Object.keys(ledger.requests.at(-1).headers).sort()).toEqual(['accept', 'connection', 'host']);
  });

  test.each([
    ['not a list', (res) => res.end(`<p>${SECRET}`)],
    ['answered 500', (res) => res.writeHead(500).end(SECRET)],
    ['answered 302', (res) => res.writeHead(302, { location: `${wiki.url}/elsewhere` }).end()],
    ['too large', (res) => res.end(SECRET.repeat(10_000))],
    ['did not answer', (res) => res.write(SECRET)],
  ])('says "%s", and echoes nothing', async (problem, handler) => {
    const { json, text } = await discover(handler);
    expect(json).toEqual({ roles: [], problem: expect.stringContaining(problem) });
    expect(text).not.toContain(SECRET);
  });

  test('roles can be typed while the service is down', async () => {
    await ledger.stop();
    expect((await admin.ok('GET /apps/ledger/roles')).problem).toBe('The service did not answer.');
    await admin.ok('PATCH /apps/ledger', { roles: [{ groupId: 'everyone', role: 'typed' }] });
    await ledger.resume();
    expect((await claims(user, 'ledger')).app_role).toBe('typed');
  });
});
