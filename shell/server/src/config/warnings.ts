import { existsSync } from 'node:fs';
import { isUnderRoute, RESERVED_ROUTES, RESERVED_SERVICE_NAMES } from '@workfort/contract';
import { hostname } from './addresses.ts';
import type { FileEntry, FortEntry } from './schema.ts';
import type { ServiceEntry } from './service.ts';
import type { Path } from './tree.ts';
import type { Config, FortConfig } from './types.ts';

/** A setting's path, and the rest of a sentence that starts with its name. */
type Warning = [Path, string];

const NO_TRAFFIC = 'so this service is listed as a conflict and gets no traffic';

function* serviceWarnings(service: ServiceEntry, earlier: ServiceEntry[]): Generator<Warning> {
  const { name, route, roles } = service;
  if (name === 'auth' || !service.enabled) return;
  const isTaken = (key: 'name' | 'route'): boolean =>
    service[key] !== undefined && earlier.some((other) => other.enabled && other[key] === service[key]);
  if (name && RESERVED_SERVICE_NAMES.includes(name)) yield [['name'], `"${name}" is reserved, ${NO_TRAFFIC}`];
  if (route && RESERVED_ROUTES.some((reserved) => isUnderRoute(route.toLowerCase(), reserved))) {
    yield [['route'], `"${route}" is reserved, ${NO_TRAFFIC}`];
  }
  for (const key of ['name', 'route'] as const) {
    if (isTaken(key)) yield [[key], `"${service[key]}" is taken by an earlier service, ${NO_TRAFFIC}`];
  }
  if (roles?.length === 0) yield [['roles'], 'is empty, so nobody can reach this service'];
}

function* fortWarnings(entry: FortEntry, fort: FortConfig, isSet: (path: Path) => boolean): Generator<Warning> {
  const external = fort.auth.kind === 'external';
  for (const key of external ? ['session_ttl', 'registration', 'passwords', 'oidc'] : ['recheck']) {
    if (isSet(['auth', key])) yield [['auth', key], `has no effect ${external ? 'with' : 'without'} auth.url`];
  }
  const resolved = fort.services.values();
  for (const [index, service] of entry.services.entries()) {
    for (const [path, message] of serviceWarnings(service, entry.services.slice(0, index))) {
      yield [['services', index, ...path], message];
    }
    const dir = service.name === 'auth' ? undefined : resolved.next().value?.dir;
    if (dir && !existsSync(`${dir}/remoteEntry.js`)) {
      yield [['services', index, 'dir'], `has no remoteEntry.js yet: build the remote into ${dir}`];
    }
  }
}

/** What is valid, and yet is unlikely to be what the operator meant. */
export function* findWarnings(file: FileEntry, config: Config, isSet: (path: Path) => boolean): Generator<Warning> {
  if (config.forts.length === 0) yield [['forts'], 'is empty, so there is nothing to sign in to'];
  const shared = new URL(config.publicUrl ?? 'http://localhost').hostname;
  const squatter = config.forts.find(({ host }) => host && hostname(host) === shared);
  for (const fort of config.forts) {
    const entry = file.forts[fort.name];
    if (!entry) continue;
    const at = (path: Path): Path => ['forts', fort.name, ...path];
    if (squatter && !fort.host) {
      yield [at([]), `cannot be reached: it has no host, and "${squatter.name}" has taken that of public_url`];
    }
    for (const [path, message] of fortWarnings(entry, fort, (inner) => isSet(at(inner)))) yield [at(path), message];
  }
}
