import { resolve } from 'node:path';
import { startBackend } from '../sandbox/backend.ts';
import { freePort } from '../sandbox/ports.ts';
import { castFor, discoverRoles } from '../sandbox/roles.ts';
import type { SampleUser } from '../sandbox/users.ts';
import { startFort, type TestFort } from './fort.ts';

/** The service under test. Give one of `command`, `url` and `dir`. */
export interface ServiceUnderTest {
  name: string;
  /** A shell command that starts the backend on the port in `PORT`. */
  command?: string;
  /** Where `command` runs. */
  cwd?: string;
  /** Further variables for `command`. */
  env?: Record<string, string>;
  /** A backend that is already running. */
  url?: string;
  /** A built remote with no backend. */
  dir?: string;
  /** Roles besides `admin` and `user`. Default: those that the backend lists. */
  roles?: string[];
  /** Further keys of the service's entry in fort.yaml. */
  settings?: Record<string, unknown>;
}

/** A fort around one service, with a user for each role. */
export interface ServiceFort extends TestFort {
  userWithRole(role: string): SampleUser;
}

export async function startServiceFort(service: ServiceUnderTest): Promise<ServiceFort> {
  const { name, command, cwd, env, dir } = service;
  if (!(command || service.url || dir))
    throw new Error(`Service "${name}" needs a \`command\`, a \`url\` or a \`dir\`.`);
  const port = await freePort();
  const issuer = `http://localhost:${port}/forts/test`;
  const backend = command ? await startBackend({ command, cwd, env, issuer, audience: name }) : undefined;
  try {
    const url = backend?.url ?? service.url;
    const { users, mappings } = castFor(service.roles ?? (url ? await discoverRoles(url) : []));
    const entry = { name, url, dir: dir && resolve(dir), roles: mappings, ...service.settings };
    const fort = await startFort({ port, services: [entry], users: [...users.values()] });
    return {
      ...fort,
      userWithRole(role) {
        const user = users.get(role);
        if (user) return user;
        const known = [...users.keys()].join(', ');
        throw new Error(
          `Service "${name}" has no role "${role}". Choose from ${known}, or list it in \`service.roles\`.`,
        );
      },
      logs: () => fort.logs() + (backend?.logs() ?? ''),
      async stop() {
        await Promise.all([fort.stop(), backend?.stop()]);
      },
    };
  } catch (error) {
    await backend?.stop();
    throw error;
  }
}
