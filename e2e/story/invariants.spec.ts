// The three promises of the design, checked on the wire while a browser uses the real samples.
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { freePort, startBackend, startFort } from 'workfort/testing';
import { navLink } from '../shell/fixtures.ts';
import { messages, say, writeNote } from './pages.ts';

const cleanUp = [];
test.afterEach(async () => {
  for (const step of cleanUp.splice(0).reverse()) await step();
});

/** A sample behind a tap, which keeps every byte that the fort sends to it. */
async function tappedSample(name, issuer) {
  const DATA_DIR = mkdtempSync(join(tmpdir(), 'workfort-sample-'));
  const cwd = join(import.meta.dirname, '../../services', name);
  const command = `"${process.execPath}" dist/server.js`;
  const backend = await startBackend({ command, cwd, issuer, audience: name, env: { DATA_DIR } });
  let received = '';
  const tap = createServer((fromFort) => {
    const toSample = connect(Number(new URL(backend.url).port), '127.0.0.1');
    fromFort.on('data', (bytes) => {
      received += bytes.toString('latin1');
    });
    fromFort
      .on('error', () => toSample.destroy())
      .pipe(toSample)
      .on('error', () => fromFort.destroy())
      .pipe(fromFort);
  });
  await once(tap.listen(0, '127.0.0.1'), 'listening');
  cleanUp.push(
    () => rmSync(DATA_DIR, { recursive: true }),
    backend.stop,
    () => tap.close(),
  );
  return {
    entry: { name, url: `http://127.0.0.1:${tap.address().port}` },
    received: () => received,
    token: () => /^authorization: Bearer (\S+)/im.exec(received)[1],
    statusFor: async (token, path) =>
      (await fetch(backend.url + path, { headers: { authorization: `Bearer ${token}` } })).status,
  };
}

test('cookies stop at the fort, tokens never reach the page, and neither works anywhere else', async ({
  page,
  request,
}) => {
  const port = await freePort();
  const issuer = (fort) => `http://localhost:${port}/forts/${fort}`;
  const [notes, chat, betaNotes] = await Promise.all([
    tappedSample('notes', issuer('alpha')),
    tappedSample('chat', issuer('alpha')),
    tappedSample('notes', issuer('beta')),
  ]);
  const forts = { alpha: { services: [notes.entry, chat.entry] }, beta: { services: [betaNotes.entry] } };
  const fort = await startFort({ port, config: { forts }, users: [{ username: 'user' }] });
  cleanUp.push(fort.stop);

  // Script can read every header but Set-Cookie, which `headers()` leaves out too.
  const readable = [];
  page.on('response', (response) =>
    readable.push(
      JSON.stringify(response.headers()),
      response.text().catch(() => ''),
    ),
  );
  page.on('websocket', (socket) => socket.on('framereceived', ({ payload }) => readable.push(payload)));
  await page.context().addCookies([{ name: 'unrelated', value: 'crumb', url: fort.origin }]);
  await page.goto(`${fort.url}login`);
  await page.evaluate(async (user) => {
    const headers = { 'content-type': 'application/json' };
    await (await fetch('api/auth/v1/sign-in/username', { method: 'POST', headers, body: JSON.stringify(user) })).text();
    for (const path of ['session', 'auth/v1/get-session', 'auth/v1/list-sessions', 'auth/v1/token']) {
      await (await fetch(`api/${path}`)).text();
    }
  }, fort.user('user'));
  const seenWhileSigningIn = (await Promise.all(readable)).join();
  await page.goto(`${fort.url}notes`);
  await writeNote(page, 'Title', 'Body');
  await navLink(page, 'Chat').click();
  await say(page, 'Hello');
  await expect(messages(page).getByText('Sample User')).toBeVisible();
  const cookie = (await page.context().cookies()).find(({ name }) => name.endsWith('session_token'));
  const [sessionToken] = cookie.value.split('.');

  await test.step('a service never receives a cookie', () => {
    expect(chat.received()).toMatch(/^upgrade: websocket/im);
    for (const { received } of [notes, chat]) {
      expect(received()).not.toMatch(/^cookie:|crumb/im);
      expect(received()).not.toContain(sessionToken);
    }
  });

  await test.step('script never receives a session token or a JWT', async () => {
    expect(seenWhileSigningIn).toContain('user@example.com');
    readable.push(await page.evaluate(() => JSON.stringify([document.cookie, localStorage, sessionStorage])));
    const seen = (await Promise.all(readable)).join();
    expect(seen.includes(sessionToken)).toBe(false);
    expect(seen.match(/eyJ[\w-]+\.eyJ[\w-]+\./)).toBeNull();
  });

  await test.step('a credential is worth nothing in another fort or at another service', async () => {
    const headers = { cookie: `${cookie.name}=${cookie.value}` };
    const statusIn = async (name) => (await request.get(`${issuer(name)}/api/notes/notes`, { headers })).status();
    expect([await statusIn('alpha'), await statusIn('beta')]).toEqual([200, 401]);
    expect(await notes.statusFor(notes.token(), '/notes')).toBe(200);
    expect(await notes.statusFor(chat.token(), '/notes')).toBe(401);
    expect(await chat.statusFor(notes.token(), '/messages?channel=general')).toBe(401);
    expect(await betaNotes.statusFor(notes.token(), '/notes')).toBe(401);
  });
});
