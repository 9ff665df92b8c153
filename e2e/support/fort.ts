import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startRuntime } from '@workfort/cli/runtime';
import { createLogger } from '@workfort/server';
import { parseConfig } from '@workfort/server/config';
import { cookiesOf, openSocket, send } from './http.ts';

export const PASSWORD = 'a sample password';

/**
 * The real BFF, auth service and database in this process, on a free port. `settings` has fort.yaml's keys, with
 * `services` and `auth` as shorthand for one fort named `test`.
 */
export async function startGateway(settings = {}) {
  const dir = await mkdtemp(join(tmpdir(), 'workfort-test-'));
  const read = ({ services, auth, ...rest }) => {
    const file = { listen: '127.0.0.1:0', database: './state', forts: { test: { services, auth } }, ...rest };
    return parseConfig(JSON.stringify(file), join(dir, 'fort.yaml')).config;
  };
  const logs = [];
  const setupLinks = {};
  const config = read(settings);
  const runtime = await startRuntime({
    config,
    log: createLogger('info', { write: (line) => logs.push(JSON.parse(line)) }),
    onSetupLink: (name, link) => Object.assign(setupLinks, { [name]: link }),
  });
  const origin = runtime.url;
  const firstFort = config.forts[0].name;
  const fort = (name = firstFort) => runtime.gateway.forts.get(name);

  /** Sends requests and opens sockets below a fort's path, with these headers. */
  function client(headers = {}, name = firstFort) {
    const withHeaders = (options) => ({ ...options, headers: { ...headers, ...options?.headers } });
    return {
      headers,
      send: (path, options) => send(origin, `/forts/${name}${path}`, withHeaders(options)),
      socket: (path, options) => openSocket(origin, `/forts/${name}${path}`, withHeaders(options)),
    };
  }

  /** Signs in through the real route. The result is a client that carries the cookie. */
  async function signIn(username, { fort: name, password = PASSWORD, headers } = {}) {
    const response = await client(headers, name).send('/api/auth/v1/sign-in/username', {
      body: { username, password },
    });
    if (response.status !== 200) throw new Error(`Signing in answered ${response.status}: ${response.text}`);
    const cookie = cookiesOf(response);
    return { ...client({ ...headers, cookie }, name), cookie, id: response.json.user?.id, response };
  }

  return {
    origin,
    dir,
    logs,
    setupLinks,
    runtime,
    /** The running `Fort`, with its `store`. */
    fort,
    client,
    signIn,
    /** Creates an account (`admin`, `groups`, … as for `Accounts.create`) and signs it in. */
    async user(username, { fort: name, headers, ...account } = {}) {
      const email = `${username}@example.com`;
      const id = await fort(name).auth.accounts.create({ username, email, password: PASSWORD, ...account });
      return { ...(await signIn(username, { fort: name, headers })), id };
    },
    reload: (edited) => runtime.reload(read(edited)),
    async stop() {
      await runtime.close();
      await rm(dir, { recursive: true, force: true });
    },
  };
}
