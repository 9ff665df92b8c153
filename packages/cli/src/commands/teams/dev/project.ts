import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { FortError, SERVICE_NAME } from '@workfort/contract';
import type * as Vite from 'vite';

/** A service's folder, as its own files describe it. */
export interface Project {
  /** The project's own copy, which its plugins were installed for. */
  vite: typeof Vite;
  name: string;
  /** The module that it exposes as `./index`, perhaps without its extension. */
  entry: string;
  /** What @workfort/vite was given, if the project uses it. */
  manifest: object | undefined;
  /** The shell command that runs its backend. */
  backend: string | undefined;
}

interface FederationPlugin {
  _options?: { name: string; exposes: Record<string, { import: string }> };
}

const BACKEND_SCRIPTS = ['dev:backend', 'start'];
const HOW_TO_START = "Run `workfort dev` in a service's folder, or make one with `workfort create DIR`.";

async function importVite(packageFile: string): Promise<typeof Vite> {
  try {
    return await import(pathToFileURL(createRequire(packageFile).resolve('vite')).href);
  } catch (cause) {
    throw new FortError('invalid', 'Vite is not installed in this folder. Run `npm install` first.', { cause });
  }
}

async function flatten(option: Vite.PluginOption): Promise<Vite.Plugin[]> {
  const value = await option;
  if (Array.isArray(value)) return (await Promise.all(value.map(flatten))).flat();
  return value ? [value as Vite.Plugin] : [];
}

function backendCommand(packageFile: string): string | undefined {
  const { scripts = {} } = JSON.parse(readFileSync(packageFile, 'utf8'));
  // In a project with no backend, `start` is often the frontend's dev server, or this very command.
  const script = BACKEND_SCRIPTS.find(
    (name) => scripts[name] && !/^(npx )?(vite|workfort)( |$)|^npm run dev$/.test(scripts[name]),
  );
  return script && `npm run --silent ${script}`;
}

export async function readProject(dir: string): Promise<Project> {
  const packageFile = join(dir, 'package.json');
  if (!existsSync(packageFile)) throw new FortError('invalid', `There is no package.json in ${dir}. ${HOW_TO_START}`);
  const vite = await importVite(packageFile);
  // A plain federation config would otherwise be empty whenever a test runner started us.
  process.env.MFE_VITE_NO_TEST_ENV_CHECK = 'true';
  const loaded = await vite
    .loadConfigFromFile({ command: 'serve', mode: 'development' }, undefined, dir, 'silent')
    .catch((cause: Error) => {
      throw new FortError('invalid', `The Vite config cannot be loaded: ${cause.message}`, { cause });
    });
  const plugins = await flatten(loaded?.config.plugins);
  const federation = plugins.find(({ name }) => name === 'module-federation-vite') as FederationPlugin | undefined;
  const name = federation?._options?.name;
  const entry = federation?._options?.exposes['./index']?.import;
  if (!name || !SERVICE_NAME.test(name) || !entry) {
    const advice = "Add workfort({ name: 'my-service' }) from @workfort/vite to its plugins.";
    throw new FortError(
      'invalid',
      `The Vite config in ${dir} builds no remote that has a service's name and exposes ./index. ${advice}`,
    );
  }
  const manifest = plugins.find((plugin) => plugin.name === 'workfort:health')?.api.manifest;
  return { vite, name, entry, manifest, backend: backendCommand(packageFile) };
}
