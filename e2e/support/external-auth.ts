import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type BetterAuthOptions, betterAuth } from 'better-auth';
import { memoryAdapter } from 'better-auth/adapters/memory';
import { toNodeHandler } from 'better-auth/node';
import { bearer, jwt, username } from 'better-auth/plugins';

export interface ExternalAuthOptions {
  /** Laid over the server's better-auth options. */
  options?: BetterAuthOptions;
  /** Sees each request first, and returns true if it has answered: for `/ui/` files, or to misbehave. */
  intercept?(request: IncomingMessage, response: ServerResponse): boolean | undefined;
}

export interface ExternalAuth {
  /** The value for `auth.url`. */
  url: string;
  /** Every request so far. */
  requests: Pick<IncomingMessage, 'method' | 'url' | 'headers'>[];
  /** Adds a user whose email is `<name>@example.com`, and returns the id. */
  addUser(name: string, password: string): Promise<string>;
  /** The tokens of all stored sessions. */
  sessionTokens(): string[];
  /** Ends every session behind the BFF's back. */
  revokeAll(): void;
  /** Stops listening, and keeps the users and sessions. */
  stop(): Promise<void>;
  /** Listens again, on the same port. */
  resume(): Promise<void>;
}

/** Starts a stand-alone better-auth server that knows nothing of WorkFort. Its keys are at `{url}/v1/jwks`. */
export async function startExternalAuth({ options, intercept }: ExternalAuthOptions = {}): Promise<ExternalAuth> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const url = `http://127.0.0.1:${port}`;

  const tables = { user: [], session: [] as { token: string }[], account: [], verification: [], jwks: [] };
  const auth = betterAuth({
    baseURL: url,
    basePath: '/v1',
    secret: crypto.randomUUID(),
    database: memoryAdapter(tables),
    emailAndPassword: { enabled: true, autoSignIn: false },
    plugins: [jwt(), bearer(), username()],
    logger: { disabled: true },
    ...options,
    // better-auth skips its origin check under a test runner unless told not to.
    advanced: { disableOriginCheck: false, ...options?.advanced },
  });

  const requests: ExternalAuth['requests'] = [];
  const handle = toNodeHandler(auth);
  server.on('request', (request, response) => {
    requests.push({ method: request.method, url: request.url, headers: request.headers });
    if (!intercept?.(request, response)) void handle(request, response);
  });

  return {
    url,
    requests,
    async addUser(name, password) {
      const body = { name, username: name, email: `${name}@example.com`, password };
      return (await auth.api.signUpEmail({ body })).user.id;
    },
    sessionTokens: () => tables.session.map((session) => session.token),
    revokeAll() {
      tables.session = [];
    },
    async stop() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
    async resume() {
      await once(server.listen(port, '127.0.0.1'), 'listening');
    },
  };
}
