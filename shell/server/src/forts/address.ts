import type { FortConfig } from '../config/types.ts';

/** Where browsers reach a fort. A `host` takes the scheme of `public_url`, and its port unless it names its own. */
export function fortOrigin(publicUrl: string, { host }: Pick<FortConfig, 'host'>): string {
  const url = new URL(publicUrl);
  if (host) url.host = host;
  return url.origin;
}
