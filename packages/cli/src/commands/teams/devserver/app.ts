import { ERROR_STATUS, FortError } from '@workfort/contract';
import { buildClaims } from '@workfort/service/testing';
import express, { type ErrorRequestHandler, type Express, type RequestHandler } from 'express';
import { SignJWT } from 'jose';
import type { DevKey } from './key.ts';
import { type LoginForm, loginPage } from './login-page.ts';

const LIFETIME_S = 3600;
const PAGE_POLICY = "default-src 'none'; style-src 'unsafe-inline'; form-action 'self'; frame-ancestors 'none'";

export interface TokenSettings {
  key: DevKey;
  issuer: string;
  /** For tokens that name none. */
  audience: string;
}

/** Any web page can send requests to loopback, by a form or by pointing its own name here. Neither gets a token. */
const localCallersOnly: RequestHandler = ({ headers: { host = '', origin } }, _, next) => {
  const local = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i.test(host) && (!origin || origin === `http://${host}`);
  next(local ? undefined : new FortError('cross_origin', 'Call this server as localhost, and not from another site.'));
};

const answerError: ErrorRequestHandler = (error, _request, response, _next) => {
  const code = error instanceof FortError ? error.code : error.status === 413 ? 'too_large' : 'bad_request';
  response.status(ERROR_STATUS[code]).json({ error: code, message: error.message });
};

export function createTokenApp({ key, issuer, audience }: TokenSettings): Express {
  const blankForm: LoginForm = { aud: audience, username: 'user', app_role: 'user', groups: '' };

  function mint(claims: object): Promise<string> {
    const exp = Math.floor(Date.now() / 1000) + LIFETIME_S;
    return new SignJWT({ ...buildClaims({ iss: issuer, aud: audience, fort: 'dev', exp, ...claims }) })
      .setProtectedHeader({ alg: 'RS256', typ: 'JWT', kid: key.publicJwk.kid })
      .sign(key.privateKey);
  }

  return (
    express()
      .disable('x-powered-by')
      .get('/.well-known/jwks.json', (_, response) =>
        response.set('cache-control', 'no-cache').json({ keys: [key.publicJwk] }),
      )
      .use(localCallersOnly, (_, response, next) => {
        response.set({ 'cache-control': 'no-store', 'content-security-policy': PAGE_POLICY });
        next();
      })
      .get('/', (_, response) => response.redirect('/login'))
      // `curl -d` calls every body a form.
      .post('/mint', express.json({ type: () => true }), async ({ body = {} }, response) => {
        if (Array.isArray(body)) throw new FortError('bad_request', 'Send the claims as a JSON object.');
        response.json({ token: await mint(body) });
      })
      .get('/login', (_, response) => response.send(loginPage(issuer, blankForm)))
      .post('/login', express.urlencoded(), async ({ body }, response) => {
        const filled = Object.entries(blankForm).map(([name, blank]) => [
          name,
          String(body?.[name] ?? '').trim() || blank,
        ]);
        const form: LoginForm = Object.fromEntries(filled);
        const groups = form.groups.split(',').flatMap((group) => group.trim() || []);
        response.send(loginPage(issuer, form, await mint({ ...form, groups })));
      })
      .use((_request, _response, next) =>
        next(new FortError('not_found', 'Use /login, POST /mint or /.well-known/jwks.json.')),
      )
      .use(answerError)
  );
}
