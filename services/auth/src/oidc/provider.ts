import type { OidcSettings } from '@workfort/contract/auth-service';
import { createRemoteJWKSet, type JWTPayload, type JWTVerifyGetKey, jwtVerify } from 'jose';
import * as client from 'openid-client';
import { SsoFailure } from './failure.ts';
import type { Flow } from './flows.ts';
import { type Claims, groupsIn, type Profile, readProfile } from './profile.ts';

const TIMEOUT_S = 5;
const CLOCK_SKEW_S = 30;
export const LOGOUT_TOKEN_AGE_S = 600;

/** One fort's OpenID provider. Each method rejects with `SsoFailure`. */
export class Provider {
  readonly #settings: OidcSettings;
  readonly #redirectUri: string;
  #known: client.Configuration | undefined;
  #discovering: Promise<client.Configuration> | undefined;
  #keys: JWTVerifyGetKey | undefined;

  constructor(settings: OidcSettings, redirectUri: string) {
    this.#settings = settings;
    this.#redirectUri = redirectUri;
  }

  /** Asks the provider afresh, so that nobody is sent to one that is down. */
  authorizationUrl({ state, nonce, verifier }: Flow): Promise<URL> {
    return explained(async () => {
      const config = await this.#discover();
      const { scopes, groupsClaim } = this.#settings;
      // Many providers release the claim only under a scope of the same name, and others refuse an unknown scope.
      const groupsScope = config.serverMetadata().scopes_supported?.filter((scope) => scope === groupsClaim) ?? [];
      return client.buildAuthorizationUrl(config, {
        redirect_uri: this.#redirectUri,
        scope: [...new Set([...scopes, ...groupsScope])].join(' '),
        state,
        nonce,
        code_challenge: await client.calculatePKCECodeChallenge(verifier),
        code_challenge_method: 'S256',
      });
    });
  }

  /** Exchanges the code in the callback's query for who signed in. */
  redeem(query: string, { state, nonce, verifier }: Flow): Promise<Profile> {
    return explained(async () => {
      const config = this.#known ?? (await this.#discover());
      const tokens = await client.authorizationCodeGrant(config, new URL(this.#redirectUri + query), {
        expectedState: state,
        expectedNonce: nonce,
        pkceCodeVerifier: verifier,
      });
      const idToken = tokens.claims() as client.IDToken;
      const { groupsClaim } = this.#settings;
      const complete = idToken.email && idToken.name && (!groupsClaim || groupsIn(idToken, groupsClaim));
      let userInfo: Claims = {};
      if (!complete && config.serverMetadata().userinfo_endpoint) {
        userInfo = await client.fetchUserInfo(config, tokens.access_token, idToken.sub);
      }
      return readProfile(idToken, userInfo, groupsClaim);
    });
  }

  /** The claims of a JWT that the provider has lately signed for this client. */
  verify(token: string): Promise<JWTPayload> {
    return explained(async () => {
      const { issuer, jwks_uri = '' } = (this.#known ?? (await this.#discover())).serverMetadata();
      this.#keys ??= createRemoteJWKSet(new URL(jwks_uri), { timeoutDuration: TIMEOUT_S * 1000 });
      const checks = { issuer, audience: this.#settings.clientId, maxTokenAge: LOGOUT_TOKEN_AGE_S };
      return (await jwtVerify(token, this.#keys, { ...checks, clockTolerance: CLOCK_SKEW_S })).payload;
    });
  }

  #discover(): Promise<client.Configuration> {
    this.#discovering ??= discover(this.#settings)
      .then((config) => (this.#known = config))
      .finally(() => (this.#discovering = undefined));
    return this.#discovering;
  }
}

async function discover({ issuer, clientId, clientSecret }: OidcSettings): Promise<client.Configuration> {
  // Given the issuer, the library would insist on its exact spelling; fort.yaml ignores a trailing slash.
  const url = new URL(`${issuer}/.well-known/openid-configuration`);
  const config = await client.discovery(url, clientId, { [client.clockTolerance]: CLOCK_SKEW_S }, auth(clientSecret), {
    timeout: TIMEOUT_S,
    execute: [client.enableNonRepudiationChecks, ...(url.protocol === 'http:' ? [client.allowInsecureRequests] : [])],
  });
  const claimed = config.serverMetadata().issuer;
  if (claimed.replace(/\/$/, '') !== issuer) {
    throw new SsoFailure('sso_failed', `the provider calls itself ${claimed}, but auth.oidc.issuer is ${issuer}`);
  }
  return config;
}

/** HTTP Basic, which is the default of OpenID Connect, unless the provider says that it takes only other methods. */
function auth(secret: string | undefined): client.ClientAuth {
  if (!secret) return client.None();
  return (server, metadata, body, headers) => {
    const basic = server.token_endpoint_auth_methods_supported?.includes('client_secret_basic') ?? true;
    if (!basic) return client.ClientSecretPost(secret)(server, metadata, body, headers);
    // The library also escapes `-`, `_` and `.`, which providers that skip RFC 6749 section 2.3.1 do not undo.
    headers.set('authorization', `Basic ${btoa([metadata.client_id, secret].map(encodeURIComponent).join(':'))}`);
  };
}

async function explained<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof SsoFailure ? error : explain(error as Error);
  }
}

/** Takes only words from the library's errors: their causes hold whole responses, tokens included. */
function explain(error: Error & { code?: string; error?: string; status?: number }): SsoFailure {
  const { cause } = error;
  const status = error.status ?? (cause instanceof Response ? cause.status : undefined);
  const reason = [error.message, error.error, cause instanceof Error && cause.message, status && `HTTP ${status}`];
  const message = reason.filter(Boolean).join(': ');
  if (error.error === 'access_denied') return new SsoFailure('sso_denied', message);
  const silent = error.message === 'fetch failed' || error.code?.endsWith('_TIMEOUT');
  // jose gives its generic code only to a key set that answers with something other than keys.
  const failing =
    (status ?? 0) >= 500 || error.error === 'temporarily_unavailable' || error.code === 'ERR_JOSE_GENERIC';
  return new SsoFailure(silent || failing ? 'sso_unavailable' : 'sso_failed', message);
}
