// Builds the remotes that the shell's tests load, each with nothing but the plain federation config.
// With a name, builds only that one. `host`, the page benchmark's peer, is built only by name.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { federation } from '@module-federation/vite';
import { build } from 'vite';

type Options = Parameters<typeof federation>[0];

function remote(name: string, borrowed = ['@workfort/ui', '@workfort/auth']): Options {
  return {
    name,
    filename: 'remoteEntry.js',
    exposes: { './index': './src/index.js' },
    shared: Object.fromEntries(borrowed.map((library) => [library, { singleton: true, import: false }])),
  };
}

/** By the name of the folder in dist/. The `-2` builds stand for a later deploy. */
const REMOTES: Record<string, Options> = {
  plain: remote('plain'),
  tasks: remote('tasks'),
  'tasks-2': remote('tasks'),
  widgets: remote('widgets', ['@workfort/auth', 'lit']),
  'widgets-2': remote('widgets', ['@workfort/auth', 'lit']),
};

const HOST: Options = {
  name: 'host',
  remotes: { plain: { type: 'module', name: 'plain', entry: '/plain/remoteEntry.js' } },
  shared: { '@workfort/ui': { singleton: true }, '@workfort/auth': { singleton: true } },
};

const output = process.argv[2] ?? '';
const options = output === 'host' ? HOST : REMOTES[output];
if (options) {
  await build({
    root: join(import.meta.dirname, options.name),
    configFile: false,
    logLevel: 'warn',
    define: { BUILD: JSON.stringify(output) },
    build: { outDir: `../dist/${output}`, emptyOutDir: true, rolldownOptions: options.exposes ? { input: {} } : {} },
    plugins: [federation({ ...options, dts: false })],
  });
} else {
  // The plugin keeps state between builds, and remotes built by different teams share none.
  for (const name of Object.keys(REMOTES)) {
    execFileSync(process.execPath, [import.meta.filename, name], { stdio: 'inherit' });
  }
}
