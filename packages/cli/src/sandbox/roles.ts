import { type SampleUser, withDefaults } from './users.ts';

/** The roles that a fort gives when nothing is mapped. */
const DEFAULT_ROLES = ['admin', 'user'];

/** One sample user for each of a service's roles, and the `roles` entries of fort.yaml that give each its role. */
export interface Cast {
  users: Map<string, SampleUser>;
  mappings: { group: string; role: string }[];
}

/** The roles that a service lists, or none if it has no such list. */
export async function discoverRoles(serviceUrl: string): Promise<string[]> {
  try {
    const response = await fetch(`${serviceUrl}/.well-known/app-roles`, { signal: AbortSignal.timeout(5000) });
    const { roles } = (await response.json()) as { roles: { name: unknown }[] };
    return roles.flatMap(({ name }) => (typeof name === 'string' && name ? name : []));
  } catch {
    return [];
  }
}

/** A role may be any text, while a username has 3 to 30 plain characters. */
function usernameFor(role: string, taken: string[]): string {
  const plain = role
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '_')
    .replace(/^_|_$/g, '')
    .slice(0, 24);
  const name = plain.length < 3 ? `role_${plain || taken.length}` : plain;
  return taken.includes(name) ? `${name}_${taken.length}` : name;
}

export function castFor(roles: string[]): Cast {
  const cast: Cast = { users: new Map(), mappings: [] };
  for (const role of new Set([...DEFAULT_ROLES, ...roles])) {
    const taken = [...cast.users.values()].map((user) => user.username);
    const username = usernameFor(role, taken);
    const group = `sample-${username.replaceAll('_', '-')}`;
    cast.users.set(role, withDefaults({ username, groups: [group], admin: role === 'admin' }));
    cast.mappings.push({ group, role });
  }
  return cast;
}
