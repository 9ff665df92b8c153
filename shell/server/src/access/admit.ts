import { FortError } from '@workfort/contract';
import type { Service } from '../discovery/service.ts';
import type { Fort } from '../forts/fort.ts';
import { checkOrigin } from '../http/origin.ts';
import type { Visit } from '../http/visit.ts';
import type { Caller } from '../sessions/caller.ts';
import { decideRole, type Grant, isGrant } from './roles.ts';

/** The caller of a request, once its origin and its credential have both passed. */
export function authenticate(visit: Visit, fort: Fort): Caller | Promise<Caller> {
  // Without a cookie there is nothing that another site could make the browser send.
  if (visit.req.headers.cookie) checkOrigin(visit, fort.gateway.config.trustedOrigins);
  return fort.sessions.identify(visit);
}

/** The caller's role in a service. A refusal goes to the audit log. */
export function authorize(visit: Visit, fort: Fort, caller: Caller, service: Service): Grant {
  const { name, label } = service;
  if (!fort.catalog.isProbed(service) && service.config.ui === 'remote' && !caller.admin) {
    throw new FortError('service_unavailable', `${label} has not yet said who may use it. Try again shortly.`);
  }
  // A key scoped to a service is for publishing and notifying as that service.
  const outOfScope = caller.apiKey?.service !== undefined && caller.apiKey.service !== name;
  const decision = outOfScope ? 'key_scope' : decideRole(service, caller);
  if (decision !== 'key_scope' && isGrant(decision)) return decision;
  fort.audit.denied(visit, { target: name, reason: decision });
  throw new FortError(
    'forbidden',
    outOfScope ? 'This API key is for another service.' : `You have no role in ${label}.`,
  );
}
