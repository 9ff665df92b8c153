import type { AppRole } from '@workfort/contract';
import { callOptional, isRead, type Middleware, pathBelow, type RoutedRequest, sendJson } from './http.ts';

/** Answers at `path`, or at whichever Express route it is given to. */
function endpoint(path: string, answer: () => Promise<[status: number, body: unknown]>): Middleware {
  return function handle(request: RoutedRequest, response, next) {
    const routed = request.route?.stack?.some((layer) => layer.handle === handle);
    if (!isRead(request) || !(routed || pathBelow(request, path) === '/')) return next();
    answer().then(([status, body]) => sendJson(response, status, body), next);
  };
}

/**
 * Answers `GET /.well-known/app-roles`, from which a fort's admin pages learn this service's roles.
 *
 * @example
 * app.use(appRoles([{ name: 'admin', description: 'Can delete any note' }]));
 */
export function appRoles(roles: readonly (AppRole | string)[] | { roles: readonly AppRole[] }): Middleware {
  const listed = ('roles' in roles ? roles.roles : roles).map((role) =>
    typeof role === 'string' ? { name: role, description: '' } : role,
  );
  return endpoint('/.well-known/app-roles', async () => [200, { roles: listed }]);
}

/**
 * Answers `GET /health` with `{ok: true}`, or with a 503 while `check` throws or returns false.
 *
 * @example
 * app.use(health(() => database.query('select 1')));
 */
export const health: ((check?: () => unknown) => Middleware) & Middleware = callOptional((check?: () => unknown) =>
  endpoint('/health', async () => {
    const result = await Promise.resolve()
      .then(check)
      .catch(() => false);
    return result === false ? [503, { ok: false }] : [200, { ok: true }];
  }),
);
