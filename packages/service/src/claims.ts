import type { TokenClaims } from '@workfort/contract';

/**
 * What a verified token says about the caller. A token signed by an external auth service is only sure to have `iss`,
 * `aud`, `sub` and `exp`.
 */
export type Claims = TokenClaims;

/**
 * Whether the caller's `app_role` is one of `roles`. Roles have no order: `admin` does not include `user`.
 *
 * @example
 * if (hasRole(req.user, 'editor', 'admin')) publish();
 */
export function hasRole(claims: Partial<Claims> | null | undefined, ...roles: (string | readonly string[])[]): boolean {
  return typeof claims?.app_role === 'string' && roles.flat().includes(claims.app_role);
}
