import { mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { BrowserContext, Page } from '@playwright/test';
import type { Child } from '../sandbox/child.ts';
import { freePort, LOOPBACK } from '../sandbox/ports.ts';
import { type SampleUser, type TestUser, withDefaults } from '../sandbox/users.ts';
import { type CliResult, runCli, serve } from './cli.ts';

type Keys = Record<string, unknown>;

/** What goes in fort.yaml: `name`, `services` and `auth` for one fort, or `config` for the whole file. */
export interface FortSettings {
  /** Default: `test`. */
  name?: string;
  /** Entries as in fort.yaml. Give `dir` as an absolute path. */
  services?: Keys[];
  auth?: Keys;
  /** The whole file. `listen`, `database` and `probe_interval` are filled in. */
  config?: Keys & { forts?: Record<string, Keys> };
}

export interface FortOptions extends FortSettings {
  /** Default: `admin`, who administers the fort, and `user`. */
  users?: TestUser[];
  /** Default: a free one. */
  port?: number;
  /** Further variables for the server and for `cli`. */
  env?: Record<string, string>;
}

export interface TestFort {
  /** Such as `http://localhost:20000`. */
  origin: string;
  /** The first fort's home page, with its trailing slash. */
  url: string;
  /** The temporary folder that holds fort.yaml and the state. */
  dir: string;
  configFile: string;
  /** One of the users that the fort started with, with its password. */
  user(username: string): SampleUser;
  /** Signs the browser context in, without navigating. */
  signIn(target: Page | BrowserContext, user: string | TestUser, fort?: string): Promise<void>;
  /** Runs a `workfort` command against this fort's config. */
  cli(args: string[], options?: { input?: string }): Promise<CliResult>;
  /** Replaces fort.yaml. The server notices within 2 s. */
  writeConfig(settings: FortSettings): Promise<void>;
  /** Stops the server and starts it again, with the same port and state. */
  restart(): Promise<void>;
  /** Stops the server and deletes `dir`. */
  stop(): Promise<void>;
  /** All that the server has printed. */
  logs(): string;
}

const DEFAULT_USERS: TestUser[] = [{ username: 'admin', admin: true }, { username: 'user' }];

function fortsOf({ name = 'test', services = [], auth, config }: FortSettings): Record<string, Keys> {
  return config?.forts ?? { [name]: { services, auth } };
}

/**
 * Runs the real `workfort serve` on a loopback port, with its state in a temporary folder.
 *
 * @example
 * const fort = await startFort({ services: [{ name: 'docs', dir: resolve('dist') }] });
 * await fort.signIn(page, 'user');
 * await page.goto(`${fort.url}docs`);
 * await fort.stop();
 */
export async function startFort(options: FortOptions = {}): Promise<TestFort> {
  const port = options.port ?? (await freePort());
  const listen = `${LOOPBACK}:${port}`;
  const origin = `http://localhost:${port}`;
  const [firstFort = 'test'] = Object.keys(fortsOf(options));
  const users = (options.users ?? DEFAULT_USERS).map(withDefaults);
  const dir = await mkdtemp(join(tmpdir(), 'workfort-'));
  const configFile = join(dir, 'fort.yaml');
  const env = { ...process.env, WORKFORT_CONFIG: configFile, XDG_STATE_HOME: dir, ...options.env };
  let server: Child | undefined;
  let logs = '';

  const fort: TestFort = {
    origin,
    url: `${origin}/forts/${firstFort}/`,
    dir,
    configFile,
    logs: () => logs,
    cli: (args, { input } = {}) => runCli(args, { cwd: dir, env }, input),
    user(username) {
      const user = users.find((candidate) => candidate.username === username);
      if (!user) throw new Error(`This fort did not start with a user "${username}". Add it to \`users\`.`);
      return user;
    },
    async signIn(target, who, name) {
      const user = typeof who === 'string' ? fort.user(who) : withDefaults(who);
      const url = `${origin}/forts/${name ?? user.fort ?? firstFort}/api/auth/v1/sign-in/username`;
      const data = { username: user.username, password: user.password };
      const response = await target.request.post(url, { data, headers: { origin } });
      if (!response.ok()) {
        throw new Error(`Signing in as "${user.username}" failed with ${response.status()}: ${await response.text()}`);
      }
    },
    async writeConfig(settings) {
      const forts = fortsOf({ name: firstFort, ...settings });
      const config = { listen, database: './state', probe_interval: '500ms', ...settings.config, forts };
      // JSON is YAML. The rename keeps the server from reading half a file.
      await writeFile(`${configFile}.new`, JSON.stringify(config, null, 2));
      await rename(`${configFile}.new`, configFile);
    },
    async restart() {
      await server?.stop();
      server = await serve(listen, { cwd: dir, env }, (text) => {
        logs += text;
      });
    },
    async stop() {
      await server?.stop();
      await rm(dir, { recursive: true, force: true });
    },
  };

  try {
    await fort.writeConfig(options);
    if (users.length > 0) {
      const { code, stderr } = await fort.cli(['seed'], { input: JSON.stringify(users) });
      if (code !== 0) throw new Error(`The fort could not be set up. ${stderr}`);
    }
    await fort.restart();
    return fort;
  } catch (error) {
    await fort.stop();
    throw error;
  }
}
