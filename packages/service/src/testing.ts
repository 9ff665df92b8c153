import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import type { Claims } from './claims.ts';
import { sendJson } from './http.ts';

/**
 * The claims of a sample user's fresh token. The id, names and email follow `username` unless they are given too.
 *
 * @example
 * hasRole(buildClaims({ app_role: 'admin' }), 'admin'); // true
 */
export function buildClaims(overrides: Partial<Claims> = {}): Claims {
  const { username = 'user', name = username, fort = 'test', iat = Math.floor(Date.now() / 1000) } = overrides;
  return {
    iss: `http://localhost/forts/${fort}`,
    aud: 'service',
    sub: `id-${username}`,
    iat,
    exp: iat + 60,
    jti: randomUUID(),
    fort,
    username,
    name,
    display_name: name,
    email: `${username}@example.com`,
    type: 'user',
    app_role: 'user',
    groups: [],
    ...overrides,
  };
}

/** Stands in for a fort. Pass it to `createVerifier` or `requireUser` as their options. */
export interface TestIssuer {
  issuer: string;
  audience: string;
  jwksUrl: string;
  /** Signs `buildClaims(overrides)` for this issuer and audience. */
  sign(overrides?: Partial<Claims>): Promise<string>;
  close(): Promise<void>;
}

/**
 * Publishes a throwaway key on a free loopback port, so that tests go through the real verifier.
 *
 * @example
 * const fort = await startTestIssuer('notes');
 * app.use(requireUser(fort));
 * const headers = { authorization: `Bearer ${await fort.sign({ app_role: 'admin' })}` };
 */
export async function startTestIssuer(audience: string): Promise<TestIssuer> {
  const header = { alg: 'RS256', kid: randomUUID() };
  const { publicKey, privateKey } = await generateKeyPair(header.alg);
  const keys = [{ ...(await exportJWK(publicKey)), ...header, use: 'sig' }];
  const server = createServer((_, response) => sendJson(response, 200, { keys }));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}/forts/test`;
  return {
    issuer,
    audience,
    jwksUrl: `${issuer}/.well-known/jwks.json`,
    sign: (overrides) =>
      new SignJWT({ ...buildClaims({ iss: issuer, aud: audience, ...overrides }) })
        .setProtectedHeader(header)
        .sign(privateKey),
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}
