import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { PASSWORD, startGateway } from '../support/fort.ts';

const gateway = await startGateway({ trusted_proxies: ['127.0.0.1'], auth: { registration: true } });
const ada = await gateway.user('ada');
afterAll(() => gateway.stop());
afterEach(() => vi.useRealTimers());

const from = (address) => ({ 'x-forwarded-for': address });
const signIn = (address, username, password = PASSWORD) =>
  gateway.client(from(address)).send('/api/auth/v1/sign-in/username', { body: { username, password } });
const times = (count, each) => Promise.all(Array.from({ length: count }, (_, index) => each(index)));
const answered = (responses, status) => responses.filter((response) => response.status === status).length;
/** Fails like any wrong password, without the cost of hashing it. */
const OVERLONG = 'x'.repeat(200);

test('a guesser behind a proxy is stopped whatever it forges, and nobody else is', async () => {
  const guesses = await times(40, (n) => signIn(`10.0.0.${n}, 203.0.113.1`, 'ada', `guess ${n}`));
  expect(answered(guesses, 401)).toBeGreaterThanOrEqual(10);
  expect(answered(guesses, 429)).toBeGreaterThanOrEqual(40 - 13);

  const { status, json, headers } = await gateway
    .client(from('203.0.113.1'))
    .send('/api/auth/v1/sign-in/email', { body: { email: 'ADA@example.com', password: PASSWORD, username: 'decoy' } });
  expect([status, json.error]).toEqual([429, 'rate_limited']);
  expect(Number(headers['retry-after'])).toBeGreaterThan(500);
  expect((await signIn('203.0.113.2', 'ada')).status).toBe(200);
  expect((await ada.send('/api/session', { headers: from('203.0.113.1') })).status).toBe(200);

  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + Number(headers['retry-after']) * 1000 });
  expect((await signIn('203.0.113.1', 'ada')).status).toBe(200);
});

test('guesses over many accounts from one IPv6 network are stopped, but not those who signed in there before', async () => {
  await gateway.user('bo', { headers: from('2001:db8::b0') });
  const guesses = await times(60, (n) => signIn(`2001:db8::${n + 1}`, `name${n}`, OVERLONG));
  expect(answered(guesses, 429)).toBeGreaterThanOrEqual(60 - 53);
  expect((await signIn('2001:db8::b0', 'bo')).status).toBe(200);
  expect((await signIn('2001:db8::ada', 'ada')).status).toBe(429);
  expect((await signIn('2001:db8:0:1::ada', 'ada')).status).toBe(200);
});

test('guesses at one account from many addresses are stopped, and do not lock its owner out', async () => {
  await gateway.user('cy', { headers: from('192.0.2.1') });
  const guesses = await times(60, (n) => signIn(`198.51.100.${n}`, 'cy', OVERLONG));
  expect(answered(guesses, 429)).toBeGreaterThanOrEqual(60 - 53);
  expect((await signIn('192.0.2.1', 'cy')).status).toBe(200);
});

test('an office gets through: a burst of good sign-ins, and typing mistakes that end in success', async () => {
  expect(answered(await times(15, () => signIn('192.0.2.50', 'ada')), 200)).toBe(15);
  for (let round = 0; round < 6; round++) {
    expect(answered(await times(9, () => signIn('192.0.2.50', 'ada', OVERLONG)), 429)).toBe(0);
    expect((await signIn('192.0.2.50', 'ada')).status).toBe(200);
  }
  expect((await signIn('192.0.2.50', 'bo')).status).toBe(200);
});

test('a session cannot be used to guess its own password', async () => {
  const di = await gateway.user('di', { headers: from('192.0.2.60') });
  const body = { currentPassword: 'guess', newPassword: 'taken over' };
  expect(answered(await times(15, () => di.send('/api/auth/v1/change-password', { body })), 429)).toBeGreaterThan(1);
});

test('registrations from one client are limited', async () => {
  const register = () => gateway.client(from('192.0.2.70')).send('/api/auth/v1/sign-up/email', { body: {} });
  expect(answered(await times(203, register), 429)).toBe(3);
});
