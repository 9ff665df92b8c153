import { createVerifier } from '@workfort/service';
import { decodeProtectedHeader } from 'jose';
import { afterAll, expect, test } from 'vitest';
import { startGateway } from '../support/fort.ts';
import { startUpstream } from '../support/upstream.ts';
import { cli, lastEntry, restOf } from './support.ts';

const notes = await startUpstream('notes');
afterAll(() => notes.stop());

/** A fort whose service verifies every token, with four clients that call it without a pause. */
async function startBusyFort(settings) {
  const gateway = await startGateway({
    forts: { test: { services: [{ name: 'notes', url: notes.url }], ...settings } },
  });
  const admin = restOf(await gateway.user('admin', { admin: true }));
  const jwksUrl = `${gateway.origin}/forts/test/.well-known/jwks.json`;
  const verify = createVerifier({ issuer: gateway.fort().issuer, audience: 'notes', jwksUrl });
  notes.routes['/kid'] = (req, res) =>
    verify(req).then(
      () => res.end(decodeProtectedHeader(req.headers.authorization.slice('Bearer '.length)).kid),
      (error) => res.writeHead(401).end(error.name),
    );
  const kids = new Set();
  const failures = [];
  let running = true;
  const clients = Array.from({ length: 4 }, async () => {
    while (running) {
      const { status, text } = await admin.send('/api/notes/kid');
      if (status === 200) kids.add(text);
      else failures.push(`${status} ${text}`);
    }
  });
  await expect.poll(() => kids.size).toBeGreaterThan(0);
  const published = async () => (await admin.send('/.well-known/jwks.json')).json.keys.map(({ kid }) => kid);
  return {
    ...{ gateway, admin, kids, failures, published },
    async [Symbol.asyncDispose]() {
      running = false;
      await Promise.all(clients);
      await gateway.stop();
    },
  };
}

test('no request fails across rotations by the admin route and by the CLI', { timeout: 60_000 }, async () => {
  await using fort = await startBusyFort();
  const { gateway, admin, kids, failures, published } = fort;
  const rotations = { admin: () => admin.ok('POST /signing-keys/rotate'), cli: () => cli(gateway, ['keys', 'rotate']) };
  for (const [actor, rotate] of Object.entries(rotations)) {
    const [next, active] = (await admin.ok('GET /signing-keys')).items;
    expect(await published()).toContain(next.kid);
    await rotate();
    await expect.poll(() => [...kids]).toContain(next.kid);
    expect(await published()).toContain(active.kid);
    expect(await lastEntry(admin, 'action=keys.rotate')).toMatchObject({ actor, target: next.kid });
  }
  expect(failures).toEqual([]);
  const { json, text } = await admin.call('GET /signing-keys');
  expect(json.items.map(({ state }) => state)).toEqual(['next', 'active', 'retired', 'retired']);
  expect(text).not.toMatch(/private/i);

  const leaked = await published();
  expect((await cli(gateway, ['keys', 'rotate', '--now'])).code).toBe(0);
  await expect.poll(async () => (await published()).filter((kid) => leaked.includes(kid))).toEqual([]);
  await expect.poll(() => kids.size).toBe(4);
  const { items } = await admin.ok('POST /signing-keys/rotate', { now: true });
  expect(items.map(({ kid }) => kids.has(kid) && kid !== items[1].kid)).toEqual([false, false]);
  await expect.poll(() => kids.size).toBe(5);
});

test('no request fails across rotations by age', async () => {
  await using fort = await startBusyFort({ key_max_age: '1s' });
  await expect.poll(() => fort.kids.size, { timeout: 25_000 }).toBeGreaterThan(2);
  expect(fort.failures).toEqual([]);
  expect(await lastEntry(fort.admin, 'action=keys.rotate')).toMatchObject({ actor: 'system' });
});
