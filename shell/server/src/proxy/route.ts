import type { Grant } from '../access/roles.ts';
import type { Service } from '../discovery/service.ts';
import type { Fort } from '../forts/fort.ts';
import type { Caller } from '../sessions/caller.ts';
import type { Upstream } from './upstream.ts';

/** A request that has passed every check, and where it goes. */
export interface Route {
  fort: Fort;
  caller: Caller;
  service: Service;
  grant: Grant;
  upstream: Upstream;
  /** The whole Authorization header. */
  bearer: string;
  /** `/forts/{f}/api/{service}` */
  mount: string;
}
