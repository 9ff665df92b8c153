import type { IncomingMessage, ServerResponse } from 'node:http';
import { type Claims, hasRole } from './claims.ts';
import { AuthError, KeySetUnavailableError, MissingTokenError } from './errors.ts';
import { callOptional, type Middleware, sendJson } from './http.ts';
import { createVerifier, type Verifier, type VerifierOptions } from './verifier.ts';

declare global {
  namespace Express {
    interface Request {
      /** The caller's claims, on routes behind `requireUser`. */
      user: Claims;
    }
  }
}

type GuardedRequest = IncomingMessage & { user?: Claims };

function refuse(response: ServerResponse, error: AuthError | KeySetUnavailableError): void {
  if (error instanceof KeySetUnavailableError) response.setHeader('Retry-After', '1');
  // RFC 6750 section 3.1: a request with no credentials is given no error code.
  else if (error instanceof MissingTokenError) response.setHeader('WWW-Authenticate', 'Bearer');
  else response.setHeader('WWW-Authenticate', 'Bearer error="invalid_token"');
  sendJson(response, error.status, { error: error.code, message: error.message });
}

/**
 * Verifies the token and puts its claims on `req.user`. Otherwise it answers 401, or 503 if the fort's keys cannot be
 * fetched. Takes a verifier or the options for one; with neither, it reads the environment.
 *
 * @example
 * app.use(requireUser());
 * app.get('/me', (req, res) => res.json({ id: req.user.sub }));
 */
export const requireUser: ((verifier?: Verifier | VerifierOptions) => Middleware) & Middleware = callOptional(
  (verifier?: Verifier | VerifierOptions) => {
    const verify = typeof verifier === 'function' ? verifier : createVerifier(verifier);
    return (request: GuardedRequest, response, next) => {
      verify(request).then(
        (claims) => {
          request.user = claims;
          next();
        },
        (error) =>
          error instanceof AuthError || error instanceof KeySetUnavailableError ? refuse(response, error) : next(error),
      );
    };
  },
);

/**
 * Answers 403 unless the caller has one of `roles`. Where no `requireUser` has run, it first does that work itself,
 * from the environment.
 *
 * @example
 * app.delete('/notes', requireRole('admin'), deleteAll);
 */
export function requireRole(...roles: (string | readonly string[])[]): Middleware {
  const allowed = roles.flat();
  if (allowed.length === 0 || allowed.some((role) => typeof role !== 'string')) {
    throw new TypeError("requireRole takes the names of roles, as in requireRole('admin').");
  }
  const message = `This needs the ${allowed.join(' or ')} role.`;
  return (request: GuardedRequest, response, next) => {
    const decide = (error?: unknown): void =>
      error || hasRole(request.user, allowed) ? next(error) : sendJson(response, 403, { error: 'forbidden', message });
    if (request.user) decide();
    else requireUser(request, response, decide);
  };
}
