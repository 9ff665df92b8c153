import { join } from 'node:path';
import { FortError } from '@workfort/contract';
import { type Config, defaultStateDir, parseConfig } from '@workfort/server/config';
import { startRuntime } from '../../../runtime.ts';
import { type Backend, startBackend } from '../../../sandbox/backend.ts';
import { loopbackAddress } from '../../../sandbox/loopback.ts';
import { type Cast, castFor, discoverRoles } from '../../../sandbox/roles.ts';
import { SAMPLE_PASSWORD } from '../../../sandbox/users.ts';
import { untilStopped } from '../../../signals.ts';
import { formatTable } from '../../../table.ts';
import { addSampleUsers } from '../seed.ts';
import { readProject } from './project.ts';
import { startVite } from './vite-server.ts';

export interface DevFlags {
  listen?: string;
  database?: string;
  backend?: string | false;
}

const FORT = 'dev';

function devConfig(name: string, flags: DevFlags, services: object[]): Config {
  const database = join(defaultStateDir(), 'dev', name);
  const file = { database, probe_interval: '1s', forts: { [FORT]: { label: 'Development', services } } };
  return parseConfig(JSON.stringify(file), join(process.cwd(), 'fort.yaml'), flags).config;
}

function runBackend(command: string, issuer: string, audience: string): Promise<Backend> {
  console.log(`Starting the backend: ${command}`);
  return startBackend({ command, issuer, audience, onOutput: (text) => process.stdout.write(text) }).catch(
    (cause: Error) => {
      // What it printed is already on the screen.
      const [problem] = cause.message.split(' It printed:');
      throw new FortError('unavailable', `${problem} Mend it, name another with --backend, or pass --no-backend.`, {
        cause,
      });
    },
  );
}

function welcome(url: string, issuer: string, { users }: Cast): string {
  const rows = [['USERNAME', 'ROLE'], ...[...users].map(([role, { username }]) => [username, role])];
  return `
WorkFort is listening on ${url}

  Open ${issuer}/ and sign in with the password ${SAMPLE_PASSWORD}

${formatTable(rows, '    ')}

  Tokens are issued by ${issuer}
  Saving a file updates the page. Press Ctrl+C to stop.`;
}

/** `workfort dev` */
export async function dev(flags: DevFlags): Promise<void> {
  const project = await readProject(process.cwd());
  const { name } = project;
  const address = await loopbackAddress(devConfig(name, flags, []).listen);
  const issuer = `${address.publicUrl}/forts/${FORT}`;
  // From here on there are children, which the default handling of these signals would leave behind.
  const stopped = untilStopped();
  process.once('SIGHUP', () => process.exit(1));

  async function start(): Promise<() => Promise<unknown>> {
    const given = flags.backend ?? project.backend;
    const external = given && /^https?:\/\//.test(given) ? given.replace(/\/+$/, '') : undefined;
    const backend = given && !external ? await runBackend(given, issuer, name) : undefined;
    const backendUrl = backend?.url ?? external;
    const cast = castFor(backendUrl ? await discoverRoles(backendUrl) : []);
    const vite = await startVite(project, `/forts/${FORT}/api/${name}`, backendUrl);
    const config = devConfig(name, flags, [{ name, url: vite.url, roles: cast.mappings }]);
    const runtime = await startRuntime({ config: { ...config, ...address } });
    for (const { store } of runtime.gateway.forts.values()) await addSampleUsers(store, [...cast.users.values()]);
    console.log(welcome(address.publicUrl, issuer, cast));
    return () => Promise.all([runtime.close(), vite.server.close(), backend?.stop()]);
  }

  const stop = await Promise.race([start(), stopped]);
  await stopped;
  await stop?.();
  process.exit(0);
}
