import type { AppInfo } from '@workfort/contract/admin';
import { state } from '../state.ts';

/** The list of the fort's own accounts. Beside an external auth service, those are only agents and services. */
export function accountsPage(): { label: string; path: string } {
  return state.external ? { label: 'Agents', path: '/admin/agents' } : { label: 'Users', path: '/admin/users' };
}

export function userPath(id: string): string {
  return `${accountsPage().path}/${encodeURIComponent(id)}`;
}

export function groupPath(id: string): string {
  return `/admin/groups/${encodeURIComponent(id)}`;
}

/** Of two apps with one name, the name alone means the registered one. */
export function appPath({ name, source }: Pick<AppInfo, 'name' | 'source'>, isAmbiguous = false): string {
  return `/admin/apps/${name}${isAmbiguous ? `?source=${source}` : ''}`;
}
