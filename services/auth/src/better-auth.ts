import { LONGEST_PASSWORD, LONGEST_USERNAME } from '@workfort/contract/fields';
import { betterAuth } from 'better-auth';
import { APIError, isAPIError } from 'better-auth/api';
import { username } from 'better-auth/plugins/username';
import { accountEndpoints } from './endpoints/account.ts';
import { ADDRESS_HEADER } from './endpoints/context.ts';
import { joinEndpoints } from './endpoints/join.ts';
import { oidcEndpoints } from './oidc/endpoints.ts';
import type { AuthServiceOptions } from './options.ts';
import { hashPassword, verifyPassword } from './passwords.ts';

/** Browsers keep no cookie for longer, and better-auth refuses to set one. */
const LONGEST_SESSION_S = 400 * 24 * 3600;
const LONGEST_BETWEEN_RENEWALS_S = 300;
const LONGEST_USER_AGENT = 512;

/** Sets up better-auth for one fort. `onCaught` hears each failure that the library catches and only logs. */
export function createBetterAuth(
  options: AuthServiceOptions,
  onCaught: (error: Error) => void,
): (request: Request) => Promise<Response> {
  const { store, fort, fortUrl, secret, settings } = options;
  const { origin, protocol } = new URL(fortUrl);
  const expiresIn = Math.min(Math.ceil(settings.sessionTtlMs / 1000), LONGEST_SESSION_S);
  const endpoints = {
    ...joinEndpoints(options),
    ...accountEndpoints(options),
    ...(settings.oidc && oidcEndpoints(options, settings.oidc)),
  };

  return betterAuth({
    appName: fort,
    baseURL: origin,
    basePath: '/v1',
    secret,
    database: store.authDatabase,
    emailAndPassword: {
      enabled: true,
      maxPasswordLength: LONGEST_PASSWORD,
      password: { hash: hashPassword, verify: verifyPassword },
    },
    session: {
      expiresIn,
      updateAge: Math.min(expiresIn / 10, LONGEST_BETWEEN_RENEWALS_S),
      freshAge: 0,
      additionalFields: { oidcSid: { type: 'string', required: false, input: false, returned: false } },
    },
    plugins: [
      // Usernames are judged when accounts are made. At sign-in, an impossible one is simply wrong.
      username({ minUsernameLength: 1, maxUsernameLength: LONGEST_USERNAME, usernameValidator: () => true }),
      { id: 'workfort', endpoints },
    ],
    databaseHooks: {
      session: {
        create: {
          async before({ userId, userAgent }) {
            const user = await store.users.get(userId);
            if (user?.type !== 'user' || user.disabled) {
              throw new APIError('FORBIDDEN', { code: 'ACCOUNT_DISABLED', message: 'Your account is disabled.' });
            }
            // `rememberMe: false` would otherwise get a day, whatever `session_ttl` says.
            const expiresAt = new Date(Date.now() + expiresIn * 1000);
            return { data: { expiresAt, userAgent: userAgent?.slice(0, LONGEST_USER_AGENT) } };
          },
        },
        delete: { after: ({ id }) => store.bus.publish({ type: 'session-ended', sessionId: id }) },
      },
    },
    advanced: {
      useSecureCookies: protocol === 'https:',
      // The BFF checks the origin of each call, and limits attempts across replicas. Callback URLs are checked here.
      disableCSRFCheck: true,
      disableOriginCheck: false,
      ipAddress: { ipAddressHeaders: [ADDRESS_HEADER], ipv6Subnet: 128 },
      database: { validateSchema: false },
    },
    rateLimit: { enabled: false },
    telemetry: { enabled: false },
    onAPIError: { throw: true },
    logger: {
      level: 'error',
      log(_level, ...details: unknown[]) {
        for (const detail of details) if (detail instanceof Error && !isAPIError(detail)) onCaught(detail);
      },
    },
  }).handler;
}
