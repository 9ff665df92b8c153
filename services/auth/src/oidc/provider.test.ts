import { once } from 'node:events';
import { createServer } from 'node:http';
import { generateKeyPair, SignJWT } from 'jose';
import { expect, onTestFinished, test } from 'vitest';
import { Provider } from './provider.ts';

test('a logout token that cannot be checked, since the key set is failing, is an outage and not a forgery', async () => {
  const server = createServer(({ url }, response) => {
    response.writeHead(url === '/keys' ? 503 : 200, { 'content-type': 'application/json' });
    response.end(JSON.stringify({ issuer, jwks_uri: `${issuer}/keys` }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const issuer = `http://127.0.0.1:${server.address().port}`;
  const provider = new Provider({ issuer, clientId: 'portal', scopes: [] }, `${issuer}/callback`);
  const { privateKey } = await generateKeyPair('ES256');
  const token = await new SignJWT().setProtectedHeader({ alg: 'ES256' }).sign(privateKey);

  await expect(provider.verify(token)).rejects.toMatchObject({ code: 'sso_unavailable' });
  await expect(provider.verify('not a token')).rejects.toMatchObject({ code: 'sso_failed' });
});
