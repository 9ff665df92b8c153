import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { runCommand } from '../support/command.ts';
import { PASSWORD, startGateway } from '../support/fort.ts';

const gateway = await startGateway();
const forts = { test: {}, idle: {}, outside: { auth: { url: 'http://127.0.0.1:1' } } };
await writeFile(join(gateway.dir, 'fort.yaml'), JSON.stringify({ database: './state', forts }));
afterAll(() => gateway.stop());

const user = (line, input, fort = 'test') =>
  runCommand(['user', ...line.split(' '), '--fort', fort], { cwd: gateway.dir, input });
const statusOf = async (client) => (await client.send('/api/session')).status;

test("each change reaches the running server, and is audited as the CLI's", async () => {
  const added = await user('add Ada --email ada@example.com --password-stdin --group a --group b', ' spaced out \r\n');
  expect(added).toEqual({ code: 0, stdout: 'Added ada to fort test.\n', stderr: '' });
  const first = await gateway.signIn('ada', { password: ' spaced out ' });
  expect(await statusOf(first)).toBe(200);

  await user('passwd ada@example.com --password-stdin', PASSWORD);
  await expect.poll(() => statusOf(first)).toBe(401);
  const { socket, closed } = await (await gateway.signIn('ada')).socket('/_/events');
  expect(socket.readyState).toBe(WebSocket.OPEN);
  await user('disable ada');
  await closed;
  await expect(gateway.signIn('ada')).rejects.toThrow('ACCOUNT_DISABLED');

  await user('enable ada');
  const last = await gateway.signIn('ada');
  expect(await statusOf(last)).toBe(200);
  await user('remove ada');
  await expect.poll(() => statusOf(last)).toBe(401);
  const { items } = await gateway.fort().store.audit.list({ actor: 'cli' });
  expect(items.map(({ action, target }) => `${action} ${target}`).reverse()).toEqual(
    ['create', 'password', 'disable', 'enable', 'remove'].map((change) => `user.${change} ada`),
  );
}, 90_000);

test('works on a fort that no server has opened, and refuses mistakes in one line', async () => {
  // An agent cannot sign in, so it is no successor to the last admin who can.
  await user('add bot --email bot@example.com --type agent --name Helper --admin', '', 'idle');
  await user('add root --email root@example.com --password-stdin --admin', PASSWORD, 'idle');
  const [listed, ...refusals] = await Promise.all([
    user('list --json', '', 'idle'),
    user('remove root', '', 'idle'),
    user('enable nobody', '', 'idle'),
    user('add bo --email bo@example.com', '', 'idle'),
    user('add bo --email bo@example.com --password-stdin', 'one line\nand another\n', 'idle'),
    user('list', '', 'outside'),
  ]);
  expect(JSON.parse(listed.stdout)).toMatchObject([
    { username: 'bot', displayName: 'Helper', type: 'agent', admin: true },
    { username: 'root', type: 'user', admin: true },
  ]);
  const causes = ['last admin', 'no user "nobody"', '--password-stdin', 'one line', 'external auth service'];
  expect(refusals).toEqual(
    causes.map((cause) => ({ code: 1, stdout: '', stderr: expect.stringMatching(`^workfort: .*${cause}.*\n$`) })),
  );
}, 90_000);
