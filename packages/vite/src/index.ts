import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { SERVICE_NAME, type ServiceManifest } from '@workfort/contract';
import type { Plugin, PluginOption } from 'vite';
import { devHealth } from './dev-health.ts';
import { federationPlugins } from './federation.ts';

/** Libraries that the shell can lend, so that a remote need not bundle them. */
export type ShellLibrary = 'lit' | 'solid-js' | '@workfort/ui-solid';

/** The service's manifest, of which only `name` is required, and how to build its remote. */
export interface WorkfortOptions extends Partial<Omit<ServiceManifest, 'dev' | 'display'>> {
  name: string;
  /** `nav` or `menu`. Any string is accepted, so that a manifest can be imported from a JSON file. */
  display?: string;
  /** The module to expose as `./index`, relative to Vite's root. Default: `./src/index` with any script extension. */
  entry?: string;
  /** What to take from the shell besides @workfort/ui and @workfort/auth. */
  shared?: ShellLibrary[];
}

/**
 * Builds the project as a WorkFort remote, and answers `/ui/health` in the dev server.
 *
 * @example
 * export default defineConfig({ plugins: [workfort({ name: 'tasks' })] });
 */
export function workfort(options: WorkfortOptions): PluginOption[] {
  const { entry = './src/index', shared = [], ...manifest } = options;
  const { name } = manifest;
  if (typeof name !== 'string' || !SERVICE_NAME.test(name)) {
    throw new Error(
      `workfort() needs the service's name, in lower-case letters, digits and inner hyphens; got ${JSON.stringify(name)}.`,
    );
  }
  const fromShell = ['@workfort/ui', '@workfort/auth', ...shared];
  return [
    remoteDefaults(),
    devHealth({ label: name, route: `/${name}`, ...manifest }),
    federationPlugins({
      name,
      filename: 'remoteEntry.js',
      exposes: { './index': entry },
      shared: Object.fromEntries(
        fromShell.map((library) => [library, { singleton: true, import: false, suppressMissingImportWarning: true }]),
      ),
      dts: false,
    }),
  ];
}

function remoteDefaults(): Plugin {
  return {
    name: 'workfort:defaults',
    enforce: 'pre',
    config(config, { command }) {
      const hasInput = config.build?.rolldownOptions?.input || existsSync(join(config.root ?? '', 'index.html'));
      return {
        // One build has to load from any fort's mount.
        base: config.base ?? (command === 'build' ? './' : '/ui/'),
        build: hasInput ? {} : { rolldownOptions: { input: {} } },
      };
    },
  };
}

export default workfort;
