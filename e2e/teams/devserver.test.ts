import { rmSync, statSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { AudienceMismatchError, createVerifier, ExpiredTokenError } from '@workfort/service';
import { afterAll, expect, test } from 'vitest';
import { temporaryFolder, terminal, workfort } from './terminal.ts';

const dir = temporaryFolder();
const shell = terminal(dir);
const start = (flags = '') => shell.start(`${workfort} devserver --port 0 ${flags}`, /listening on (\S+)/);
const server = await start();
const issuer = server.match[1];

afterAll(async () => {
  await server.stop();
  rmSync(dir, { recursive: true });
});

const post = (path, body, headers) => fetch(issuer + path, { method: 'POST', body, headers });
const mint = async (claims) => (await (await post('/mint', JSON.stringify(claims))).json()).token;
const keysAt = async (origin) => (await (await fetch(`${origin}/.well-known/jwks.json`)).json()).keys;

test('the real verifier accepts a minted token, and refuses one minted to be wrong', async () => {
  const verify = createVerifier({ issuer, audience: 'tasks' });
  const claims = { aud: 'tasks', username: 'editor', app_role: 'admin', groups: ['editors'] };
  expect(await verify(await mint(claims))).toMatchObject({ ...claims, email: 'editor@example.com' });
  await expect(verify(await mint({ aud: 'other' }))).rejects.toThrow(AudienceMismatchError);
  await expect(verify(await mint({ aud: 'tasks', exp: 1 }))).rejects.toThrow(ExpiredTokenError);
});

test('the form shows a token and a curl line, and keeps what was typed as text', async () => {
  const page = await (
    await post('/login', new URLSearchParams({ aud: 'tasks', username: '"><b>', groups: 'a, b' }))
  ).text();
  const [, token] = page.match(/curl -H 'Authorization: Bearer ([\w.-]+)'/);
  expect(await createVerifier({ issuer, audience: 'tasks' })(token)).toMatchObject({
    username: '"><b>',
    groups: ['a', 'b'],
  });
  expect(page).not.toContain('<b>');
});

test.each([
  ['{', 400],
  ['[]', 400],
  ['7', 400],
  [JSON.stringify({ name: 'x'.repeat(200_000) }), 413],
])('claims that are no small JSON object are refused (%#)', async (body, status) => {
  const response = await post('/mint', body);
  expect([response.status, await response.json()]).toEqual([
    status,
    { error: expect.any(String), message: expect.any(String) },
  ]);
});

test('a web page on another site gets no token', async () => {
  expect((await post('/mint', '{}', { origin: 'https://example.com' })).status).toBe(403);
  const rebound = await new Promise((resolve) => get(`${issuer}/login`, { headers: { host: 'example.com' } }, resolve));
  expect(rebound.resume().statusCode).toBe(403);
});

test('the key is private, outlasts a restart, and is replaced by --rotate-key', async () => {
  const keys = await keysAt(issuer);
  expect(keys[0]).not.toHaveProperty('d');
  expect(statSync(join(dir, 'state/workfort/devserver-key.pem')).mode & 0o777).toBe(0o600);
  for (const [flags, same] of [
    ['', true],
    ['--rotate-key', false],
  ]) {
    const next = await start(flags);
    const [{ kid }] = await keysAt(next.match[1]);
    await next.stop();
    expect(kid === keys[0].kid).toBe(same);
  }
});

test('a taken or impossible port gets one plain line', async () => {
  for (const port of [new URL(issuer).port, '70000']) {
    const { code, stderr } = await shell.attempt(`${workfort} devserver --port ${port}`);
    expect([code, stderr]).toEqual([1, expect.stringContaining('--port')]);
    expect(stderr).not.toMatch(/^\s+at /m);
  }
});
