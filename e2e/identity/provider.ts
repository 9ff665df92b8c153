import { once } from 'node:events';
import { createServer } from 'node:http';
import { exportJWK, generateKeyPair } from 'jose';
import Provider from 'oidc-provider';

const SECRET = 'a sample-secret_with:odd%characters+';

// The package's own development pages load fonts from the internet.
const LOGIN_PAGE = `<!doctype html><title>Provider</title><form><label>Account <input name="account"></label>
  <button>Continue</button><button name="deny" value="1">Cancel</button></form>`;

/**
 * The real oidc-provider on a free port, with one client for the forts at these URLs. Put each person's claims in
 * `people`, by subject. Logout tokens collect in `logoutTokens`, for the test to deliver.
 */
export async function startProvider(fortUrls) {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const issuer = `http://127.0.0.1:${port}`;
  const { privateKey } = await generateKeyPair('RS256', { extractable: true });
  const people = {};
  const logoutTokens = [];

  const provider = new Provider(issuer, {
    clients: [
      {
        client_id: 'portal',
        client_secret: SECRET,
        redirect_uris: fortUrls.map((url) => `${url}/api/auth/v1/oidc/callback`),
        backchannel_logout_uri: `${fortUrls[0]}/api/auth/v1/oidc/backchannel-logout`,
        backchannel_logout_session_required: true,
      },
    ],
    jwks: { keys: [await exportJWK(privateKey)] },
    cookies: { keys: [crypto.randomUUID()] },
    pkce: { required: () => true },
    claims: { email: ['email', 'email_verified'], profile: ['name', 'preferred_username'], groups: ['groups'] },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_ctx, sub) => ({ accountId: sub, claims: () => ({ ...people[sub], sub }) }),
    async loadExistingGrant({ oidc }) {
      const grant = new provider.Grant({ clientId: 'portal', accountId: oidc.session.accountId });
      grant.addOIDCScope(oidc.params.scope);
      await grant.save();
      return grant;
    },
    async fetch(_url, { body }) {
      logoutTokens.push(body.get('logout_token'));
      return new Response();
    },
    renderError(ctx, out) {
      ctx.body = out;
    },
    features: {
      devInteractions: { enabled: false },
      backchannelLogout: { enabled: true },
      rpInitiatedLogout: {
        logoutSource(ctx, form) {
          ctx.body = `<!doctype html>${form}<button form="op.logoutForm" name="logout" value="yes">Sign out</button>`;
        },
        postLogoutSuccessSource(ctx) {
          ctx.body = 'Signed out';
        },
      },
    },
  });

  const handle = provider.callback();
  server.on('request', (req, res) => {
    const { pathname, searchParams } = new URL(req.url, issuer);
    if (!pathname.startsWith('/interaction/')) return handle(req, res);
    const accountId = searchParams.get('account');
    if (accountId === null) return res.setHeader('content-type', 'text/html').end(LOGIN_PAGE);
    const result = searchParams.has('deny') ? { error: 'access_denied' } : { login: { accountId } };
    return provider.interactionFinished(req, res, result);
  });

  return {
    issuer,
    privateKey,
    people,
    logoutTokens,
    /** The value for `auth.oidc`. */
    settings: { issuer, client_id: 'portal', client_secret: SECRET, groups_claim: 'groups' },
    async stop() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
    resume: () => once(server.listen(port, '127.0.0.1'), 'listening'),
  };
}
