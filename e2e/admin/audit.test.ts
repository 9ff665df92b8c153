import { afterAll, expect, test, vi } from 'vitest';
import { startGateway } from '../support/fort.ts';
import { restOf } from './support.ts';

const gateway = await startGateway({ services: [{ name: 'closed', roles: [] }] });
afterAll(() => gateway.stop());

const { store, audit } = gateway.fort();
const admin = restOf(await gateway.user('admin', { admin: true }));
const user = await gateway.user('user');

const denials = async (query) => (await admin.ok(`GET /audit?outcome=denied&limit=500&${query}`)).items;
const sum = (entries) => entries.reduce((total, { count }) => total + count, 0);
const visitFrom = (address) => ({ client: { address } });

function parseCsv(text) {
  const rows = [[]];
  for (const [, quoted, plain, end] of text.matchAll(/(?:"((?:[^"]|"")*)"|([^,\r\n]+))(,|\r\n)/gy)) {
    rows.at(-1).push(plain ?? quoted.replaceAll('""', '"'));
    if (end !== ',') rows.push([]);
  }
  const [header, ...body] = rows.slice(0, -1);
  return body.map((row) => Object.fromEntries(header.map((name, index) => [name, row[index]])));
}

const exported = async (query) => parseCsv((await admin.call(`GET /audit.csv?${query}`)).text.slice(1));

test('sign-ins and failures are listed, and filtered', async () => {
  await gateway.signIn('user', { password: 'a wrong password' }).catch(() => {});
  const found = async (query) =>
    (await admin.ok(`GET /audit?${query}`)).items.map(({ outcome, target }) => `${outcome} ${target}`);
  expect(await found('action=sign-in')).toEqual(['failure user', 'success user', 'success admin']);
  expect(await found('outcome=failure')).toEqual(['failure user']);
  expect(await found('actor=admin&from=2020-01-01&search=')).toEqual(['success admin']);
  expect(await found('to=2020-01-01T00:00:00%2B02:00')).toEqual([]);
  expect((await admin.call('GET /audit.csv?from=yesterday')).json.fields).toHaveProperty('from');
});

test('a flood of denials is counted whole, in few rows and few writes', async () => {
  const writes = vi.spyOn(store, 'transaction');
  const started = performance.now();
  for (let round = 0; round < 10; round++) {
    const paths = Array.from({ length: 15 }, (_, n) => [`/api/closed/${round}/${n}`, `/_/admin/users/${round}-${n}`]);
    await Promise.all(paths.flat().map((path) => user.send(path)));
  }
  expect(writes.mock.calls.length).toBeLessThanOrEqual(1 + (performance.now() - started) / 500);
  writes.mockRestore();
  // They reach the database without anyone asking for the list.
  await expect.poll(async () => sum((await store.audit.list({ outcome: 'denied' })).items)).toBe(300);
  const entries = await denials('actor=user');
  expect(new Set(entries.map(({ target }) => target))).toEqual(new Set(['closed', 'admin']));
  // The flood may straddle two windows.
  expect(entries.length).toBeLessThanOrEqual(4);
});

test('denials of countless strangers share a row, and do not hide those of users', async () => {
  const before = await denials('');
  for (let n = 0; n < 5000; n++) audit.denied(visitFrom(`2001:db8:${n}::1`), { target: 'sign-in', reason: 'flood' });
  await admin.send('/api/closed/x');
  const after = await denials('');
  expect(sum(after) - sum(before)).toBe(5001);
  expect(after.length - before.length).toBeLessThanOrEqual(402);
  expect(await denials('actor=admin')).toHaveLength(1);
});

test('denials that cannot be written are kept until they can', async () => {
  const before = sum(await denials('actor=user'));
  vi.spyOn(store, 'transaction').mockRejectedValueOnce(new Error('the disk is full'));
  await user.send('/api/closed/x');
  await audit.flush();
  expect(sum(await denials('actor=user'))).toBe(before + 1);
});

test('cells of the export stay text', async () => {
  const cells = {
    '=1+1': "'=1+1",
    '+1': "'+1",
    '-1': "'-1",
    '@SUM(A1)': "'@SUM(A1)",
    ' =1': "' =1",
    '\t1': "'\t1",
    '＝1': "'＝1",
    'a;=1': "a;'=1",
    'a\r\n=1': "a\r'\n'=1",
    'a,"b",é': 'a,"b",é',
    'a-b@example.com': 'a-b@example.com',
  };
  for (const text of Object.keys(cells)) await store.audit.record({ action: 'sample', actor: text, target: text });
  const rows = (await exported('action=sample')).reverse();
  expect(rows.map(({ actor, target }) => [actor, target])).toEqual(Object.values(cells).map((text) => [text, text]));
});

test('the export holds every match, however many', async () => {
  await store.transaction(async (tx) => {
    for (let n = 0; n < 2100; n++) await tx.audit.record({ action: 'bulk', target: `t${n}` });
  });
  expect(new Set((await exported('action=bulk')).map(({ target }) => target)).size).toBe(2100);
  expect((await admin.call('GET /audit.csv?action=none')).headers).toMatchObject({
    'content-type': 'text/csv; charset=utf-8',
    'content-disposition': expect.stringMatching(/^attachment; filename="?audit-test-/),
  });
});

test('entries past the retention period are deleted', async () => {
  const brief = await startGateway({ forts: { test: { audit_retention: '1s' } } });
  await brief.fort().store.audit.record({ action: 'old' });
  await expect.poll(() => brief.fort().store.audit.actions()).toEqual([]);
  await brief.stop();
});
