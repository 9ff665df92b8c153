import { beforeEach, describe, expect, test, vi } from 'vitest';
import type { FortStore } from './index.ts';
import { addSession, connect, ENGINES, recordEvents, sampleUser, useEngines } from './testing/engines.ts';

const { emptyLocation } = useEngines();
const names = (list, key = 'name') => list.map((item) => item[key]);
const outcomes = async (...attempts) => names(await Promise.allSettled(attempts), 'status').sort();
const later = (ms) => vi.setSystemTime(Date.now() + ms);

describe.each(ENGINES)('%s', (engine) => {
  let store: FortStore;
  /** The same fort, as a second process has it. */
  let other: FortStore;
  const add = (username, more) => store.users.create(sampleUser(username, more));

  beforeEach(async () => {
    const location = await emptyLocation(engine);
    store = await connect(location);
    other = await connect(location);
    return () => vi.useRealTimers();
  });

  describe('users', () => {
    test('are found in any case, with the same types on both engines', async () => {
      const user = await add('Editor', { displayName: 'Sample Editor', type: 'agent' });
      expect(user).toMatchObject({ username: 'editor', name: 'Sample Editor', type: 'agent', disabled: false });
      expect(new Date(user.createdAt).toISOString()).toBe(user.createdAt);
      expect(await other.users.findByUsername('EDITOR')).toEqual(user);
      expect(await other.users.findByEmail('editor@EXAMPLE.com')).toEqual(user);
      expect(await other.users.findByUsername('editor\0')).toBeUndefined();
    });

    test('a taken name is a conflict on its field, also in a race', async () => {
      expect(await outcomes(add('a'), other.users.create(sampleUser('a')))).toEqual(['fulfilled', 'rejected']);
      await expect(add('b', { email: 'A@example.com' })).rejects.toMatchObject({
        code: 'conflict',
        fields: { email: expect.any(String) },
      });
    });

    test('search folds case beyond ASCII, takes wildcards literally, and pages', async () => {
      await add('a', { displayName: 'ÉQUIPE 100%' });
      await add('b', { displayName: 'équipe_!' });
      await add('c', { groups: ['editors'] });
      const found = async (query) => names((await store.users.list(query)).items, 'username');
      expect(await found({ search: 'Équipe' })).toEqual(['a', 'b']);
      expect(await found({ search: '%' })).toEqual(['a']);
      expect(await found({ search: '_!' })).toEqual(['b']);
      expect(await found({ groupId: (await store.groups.findByName('editors')).id })).toEqual(['c']);
      expect(await store.users.list({ offset: 1, limit: 1 })).toMatchObject({ total: 3, items: [{ username: 'b' }] });
    });

    test('of two first admins at once, one is made', async () => {
      const made = await Promise.all([store, other].map((s, n) => s.users.createFirstAdmin(sampleUser(`u${n}`))));
      expect(made.filter(Boolean)).toHaveLength(1);
      expect(await store.groups.memberIds('admins')).toEqual(names(made.filter(Boolean), 'id'));
    });

    test.each([
      ['remove', (s, id) => s.users.remove(id)],
      ['disable', (s, id) => s.users.update(id, { disabled: true })],
      ['demote', (s, id) => s.groups.removeMember('admins', id)],
    ])('two admins who %s each other leave one', async (_, act) => {
      const [a, b] = [await add('a', { admin: true }), await add('b', { admin: true })];
      expect(await outcomes(act(store, a.id), act(other, b.id))).toEqual(['fulfilled', 'rejected']);
      expect(await store.groups.memberIds('admins')).toHaveLength(1);
    });

    test('disabling ends sessions and API keys, and removal takes the rest', async () => {
      const { id } = await add('a', { passwordHash: 'hash' });
      await addSession(store, 's', id);
      const { secret } = await store.apiKeys.create({ userId: id, name: 'script' });
      const events = recordEvents(store);
      await store.users.update(id, { disabled: true });
      expect(events).toEqual([{ type: 'user-changed', userId: id }]);
      expect(await store.sessions.list(id)).toEqual([]);
      expect(await store.apiKeys.verify(secret)).toBeUndefined();
      await store.users.remove(id);
      expect(await store.credentials.passwordHash(id)).toBeUndefined();
      await expect(store.users.remove(id)).rejects.toMatchObject({ code: 'not_found' });
    });
  });

  describe('groups', () => {
    test('a sign-in replaces only what the provider gave, and keeps the last admin', async () => {
      const { id } = await add('a', { groups: ['both'] });
      await store.groups.replaceOidcGroups(id, ['both', 'old', 'admins', 'everyone']);
      await store.groups.replaceOidcGroups(id, ['new']);
      expect(names(await store.groups.ofUser(id))).toEqual(['admins', 'both', 'new']);
      await add('b', { admin: true });
      await store.groups.replaceOidcGroups(id, []);
      expect(names(await store.groups.ofUser(id))).toEqual(['both']);
    });

    test('count their members, and the built-in ones cannot be changed', async () => {
      await add('a', { groups: ['editors'] });
      await add('b');
      expect(names((await store.groups.list()).items, 'members')).toEqual([0, 1, 2]);
      await expect(store.groups.remove('admins')).rejects.toThrow('built in');
      await expect(store.groups.create({ name: 'editors' })).rejects.toMatchObject({ code: 'conflict' });
    });

    test("an app's mappings follow a rename, and losing the last does not open it to all", async () => {
      const { id } = await store.groups.create({ name: 'editors' });
      await store.apps.create({ name: 'notes', settings: { label: 'Notes' }, roles: [{ groupId: id, role: 'admin' }] });
      await store.groups.update(id, { name: 'writers' });
      expect((await other.apps.get('notes')).roles).toEqual([{ groupId: id, group: 'writers', role: 'admin' }]);
      await store.groups.remove(id);
      expect(await other.apps.get('notes')).toMatchObject({ settings: { label: 'Notes' }, roles: [] });
      await store.apps.update({ name: 'notes', settings: {} });
      expect((await other.apps.get('notes')).roles).toBeUndefined();
    });
  });

  test('sessions are listed without tokens, and ended by id, provider session or user', async () => {
    const { id } = await add('a');
    for (const name of ['keep', 'one', 'rest']) await addSession(store, name, id);
    await addSession(store, 'sso', id, { oidcSid: 'sid' });
    await addSession(store, 'expired', id, { expiresAt: new Date(0) });
    await store.sweep();
    expect(JSON.stringify(await store.sessions.list(id))).not.toContain('token');
    const events = recordEvents(store);
    expect(await store.sessions.revoke('one', 'someone-else')).toBe(false);
    await store.sessions.revoke('one', id);
    await store.sessions.revokeByOidcSid('sid');
    await store.sessions.revokeAll(id, 'keep');
    expect(names(events, 'sessionId').filter(Boolean)).toEqual(['one', 'sso', 'rest']);
    expect(names(await store.sessions.list(id), 'id')).toEqual(['keep']);
  });

  test('an API key works until it expires or is revoked', async () => {
    const { id: userId } = await add('a');
    const brief = await store.apiKeys.create({
      userId,
      name: 'a',
      expiresAt: new Date(Date.now() + 6e4).toISOString(),
    });
    const { key, secret } = await store.apiKeys.create({ userId, name: 'b', service: 'notes' });
    await store.apiKeys.touch(key.id);
    expect(await other.apiKeys.verify(secret)).toEqual({ ...key, lastUsedAt: expect.any(String) });
    expect(JSON.stringify(await store.apiKeys.list({ userId }))).not.toContain(secret);
    expect(await store.apiKeys.revoke(key.id, 'someone-else')).toBe(false);
    await store.apiKeys.revoke(key.id);
    expect(await other.apiKeys.verify(secret)).toBeUndefined();
    expect(await other.apiKeys.verify(brief.secret)).toEqual(brief.key);
    later(61_000);
    expect(await other.apiKeys.verify(brief.secret)).toBeUndefined();
  });

  test('a session stays bound to its fort until the binding expires', async () => {
    await Promise.all([store.sessions.bind('s', 30_000), other.sessions.bind('s', 30_000)]);
    await store.sweep();
    expect([await other.sessions.isBound('s'), await other.sessions.isBound('t')]).toEqual([true, false]);
    later(60_000);
    expect(await other.sessions.isBound('s')).toBe(false);
  });

  test('replicas that race agree on signing keys and settings', async () => {
    const times = { createdAt: new Date().toISOString(), activatedAt: null, retiredAt: null };
    const key = (kid) => ({ kid, state: 'active', publicJwk: { kid }, encryptedPrivateKey: kid, ...times });
    const race = (act) => Promise.all([act(store, 'a'), act(other, 'b')]);
    const [a, b] = await race((s, kid) => s.signingKeys.update((keys) => (keys.length ? undefined : [key(kid)])));
    expect([a, b]).toEqual([[key(a[0].kid)], a]);
    await expect(store.signingKeys.update((keys) => [...keys, key('second')])).rejects.toThrow(/unique/i);
    expect(new Set(await race((s, value) => s.settings.setIfAbsent('k', value))).size).toBe(1);
  });

  test('the audit log coalesces, filters, streams and forgets', async () => {
    const denial = (s) => s.audit.record({ action: 'denied', outcome: 'denied' }, { key: 'a', windowMs: 1e13 });
    await Promise.all([denial(store), denial(other), denial(store)]);
    later(60_000);
    const from = new Date().toISOString();
    await store.transaction(async (tx) => {
      for (let n = 0; n < 1001; n++) await tx.audit.record({ action: 'sign-in', actor: `u${n}` });
    });
    expect((await store.audit.list({ outcome: 'denied' })).items).toMatchObject([{ count: 3 }]);
    expect(await store.audit.list({ from, limit: 1 })).toMatchObject({ total: 1001, items: [{ actor: 'u1000' }] });
    expect(await Array.fromAsync(store.audit.stream())).toHaveLength(1002);
    await store.audit.prune(30_000);
    expect(await store.audit.actions()).toEqual(['sign-in']);
  });

  test('notifications keep read state and mutes for each user', async () => {
    await store.notifications.setMuted('b', 'chat', true);
    const sent = await store.notifications.create('chat', { title: 'Hello', urgency: 'active' }, ['a', 'b', 'a']);
    const { recipients } = await other.notifications.delivery(sent.id);
    expect(
      names(
        recipients.filter(({ muted }) => muted),
        'userId',
      ),
    ).toEqual(['b']);
    expect(await other.notifications.list('a')).toEqual({ notifications: [sent], unread: 1, muted: [] });
    await store.notifications.markRead('a', [sent.id]);
    await store.sweep();
    expect(await other.notifications.list('a')).toMatchObject({ notifications: [{ read: true }], unread: 0 });
    expect(await other.notifications.list('b')).toEqual({ notifications: [sent], unread: 0, muted: ['chat'] });
  });

  test('releases keep earlier files reachable, and a failed switch leaves the live one', async () => {
    const publish = (text) => {
      const files = ['remoteEntry.js', `${text}.js`].map((path) => ({ path, content: Buffer.from(`\0${text}`) }));
      return store.releases.publish({ service: 'docs', manifest: {}, createdBy: 'a', files });
    };
    const read = async (path) => {
      const { sha256 } = (await other.releases.files('docs')).get(path);
      return Buffer.from(await other.releases.content(sha256)).toString();
    };
    await publish('one');
    await publish('two');
    expect([await read('remoteEntry.js'), await read('one.js')]).toEqual(['\0two', '\0one']);
    await store.releases.setLive('docs', 1);
    await expect(store.releases.setLive('docs', 9)).rejects.toMatchObject({ code: 'not_found' });
    expect(await other.releases.live()).toMatchObject([{ number: 1, live: true }]);
    expect(await read('remoteEntry.js')).toBe('\0one');
  });

  test('rate limits count every hit once across processes, and start afresh', async () => {
    const hits = await Promise.all([store, other, store, other].map((s) => s.rateLimits.hit('k', 60_000)));
    expect(names(hits, 'count').sort()).toEqual([1, 2, 3, 4]);
    expect(await other.rateLimits.peek('k')).toEqual({ count: 4, resetsAt: hits[0].resetsAt });
    later(61_000);
    expect(await other.rateLimits.peek('k')).toBeUndefined();
    expect((await store.rateLimits.hit('k', 60_000)).count).toBe(1);
  });

  test('presence announces only a change, and lapses unless renewed', async () => {
    const events = recordEvents(store);
    const sockets = [{ sessionId: 's', service: 'chat' }];
    await store.presence.set('replica', sockets, 60_000);
    await store.presence.set('replica', sockets, 60_000);
    expect(events).toEqual([{ type: 'presence-changed' }]);
    expect(await other.presence.list()).toMatchObject([{ replica: 'replica', sockets }]);
    later(61_000);
    expect(await other.presence.list()).toEqual([]);
  });
});
