import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import express5 from 'express';
import express4 from 'express4';
import { afterAll, afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { appRoles, createVerifier, frontend, health, requireRole, requireUser } from './index.ts';
import { startTestIssuer } from './testing.ts';

const manifest = { name: 'notes', label: 'Notes', route: '/notes' };
const fort = await startTestIssuer('notes');
afterAll(() => fort.close());
afterEach(() => vi.unstubAllEnvs());

const as = async (claims) => ({ authorization: `Bearer ${await fort.sign(claims)}` });
const whoAmI = (request, response) => response.json(request.user);

async function serve(app) {
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return (path, headers) => fetch(`http://127.0.0.1:${server.address().port}${path}`, { headers });
}

function build() {
  const parent = mkdtempSync(join(tmpdir(), '.service-'));
  onTestFinished(() => rmSync(parent, { recursive: true }));
  const dir = join(parent, 'ui');
  const write = (name, text) => {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), text);
    utimesSync(join(dir, name), 0, 0);
  };
  return { dir, write };
}

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('on %s', (_, express) => {
  test('requireUser passes the claims on, and refuses the rest with 401', async () => {
    const get = await serve(express().use(requireUser(createVerifier(fort)), whoAmI));
    expect(await (await get('/', await as({ username: 'editor' }))).json()).toMatchObject({ username: 'editor' });
    const anonymous = await get('/');
    expect([anonymous.status, anonymous.headers.get('www-authenticate')]).toEqual([401, 'Bearer']);
    expect(await (await get('/', await as({ aud: 'chat' }))).json()).toMatchObject({ error: 'audience_mismatch' });
  });

  test('requireUser answers 503 when the keys cannot be fetched', async () => {
    const broken = await serve(express());
    const get = await serve(express().use(requireUser({ ...fort, jwksUrl: (await broken('/')).url }), whoAmI));
    expect((await get('/', await as())).status).toBe(503);
  });

  test('requireRole admits the listed roles alone, with or without requireUser ahead of it', async () => {
    vi.stubEnv('WORKFORT_ISSUER', fort.issuer);
    vi.stubEnv('WORKFORT_AUDIENCE', 'notes');
    const app = express()
      .get('/behind', requireUser, requireRole('editor', 'admin'), whoAmI)
      .get('/alone', requireRole(['editor', 'admin']), whoAmI);
    const get = await serve(app);
    for (const path of ['/behind', '/alone']) {
      const callers = [
        {},
        await as({ app_role: 'user' }),
        await as({ app_role: undefined }),
        await as({ app_role: 'admin' }),
      ];
      const answers = await Promise.all(callers.map((headers) => get(path, headers)));
      expect(answers.map(({ status }) => status)).toEqual([401, 403, 403, 200]);
    }
  });

  test('health and appRoles answer at their own path or the route they are given, and nowhere else', async () => {
    const roles = [{ name: 'admin', description: 'Everything' }];
    const app = express()
      .use(health, appRoles(roles))
      .get('/healthz', health())
      .use(
        '/db/health',
        health(() => Promise.reject(new Error('down'))),
      );
    const get = await serve(app);
    expect(await (await get('/.well-known/app-roles')).json()).toEqual({ roles });
    const answers = await Promise.all(
      ['/health?x', '/healthz', '/db/health', '/', '/health/x'].map((path) => get(path)),
    );
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 503, 404, 404]);
  });

  test.each(['/', '/ui'])('frontend, mounted on %s, serves the manifest and the build', async (mount) => {
    const { dir, write } = build();
    const get = await serve(express().use(mount, frontend(dir, manifest)));
    const unbuilt = await get('/ui/health');
    expect([unbuilt.status, await unbuilt.json()]).toEqual([503, manifest]);

    for (const name of ['remoteEntry.js', 'assets/a.css', '.env', '../secret']) write(name, 'one');
    expect((await get('/ui/health')).status).toBe(200);
    const entry = await get('/ui/remoteEntry.js?v=1');
    expect(entry.headers.get('content-type')).toContain('javascript');
    expect(entry.headers.get('cache-control')).toBe('no-cache');
    expect((await get('/ui/assets/a.css')).headers.get('cache-control')).toContain('immutable');
    for (const path of ['/ui/', '/ui/assets', '/ui/assets/b.js', '/ui/.env', '/ui/..%2Fsecret', '/ui/%00', '/ui/%']) {
      const { status, headers } = await get(path);
      expect([path, status, headers.get('cache-control')]).toEqual([path, 404, 'no-cache']);
    }
  });

  test("frontend's ETag tells apart two builds of the same size and time", async () => {
    const { dir, write } = build();
    write('remoteEntry.js', 'one');
    const get = await serve(express().use(frontend(dir, manifest)));
    const known = { 'if-none-match': (await get('/ui/remoteEntry.js')).headers.get('etag') };
    expect((await get('/ui/remoteEntry.js', known)).status).toBe(304);
    await expect
      .poll(async () => {
        write('remoteEntry.js', 'two');
        return (await get('/ui/remoteEntry.js', known)).text();
      })
      .toBe('two');
  });
});

test('mistakes in setting up are reported at once', () => {
  expect(() => requireRole()).toThrow('names of roles');
  expect(() => frontend('dist', { name: 'notes', label: 'Notes' })).toThrow('needs a route');
});
