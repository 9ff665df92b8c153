import { isUnderRoute, type ServiceInfo } from '@workfort/contract';
import { serviceAt } from '@workfort/contract/boot';
import { currentPath } from './router.ts';
import { state } from './state.ts';

/** What a path in the fort shows. */
export type Place =
  | { kind: 'home' | 'not-found'; label: string; service?: undefined }
  /** The admin pages may hold the remote of an external auth service. */
  | { kind: 'admin' | 'account'; label: string; service?: ServiceInfo; path: string }
  | { kind: 'service'; label: string; service: ServiceInfo };

export function placeAt(path: string = currentPath()): Place {
  const service = serviceAt(state.services, path);
  if (path === '/') return { kind: 'home', label: 'Home' };
  if (isUnderRoute(path, '/account')) return { kind: 'account', label: 'Account', path: path.slice(8) || '/' };
  if (isUnderRoute(path, '/admin') && state.session?.admin) {
    return { kind: 'admin', label: 'Admin', service, path: path.slice(6) || '/' };
  }
  return service ? { kind: 'service', label: service.label, service } : { kind: 'not-found', label: 'Page not found' };
}
