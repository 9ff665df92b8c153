// Builds each remote with the plain federation config. With a name, builds only that one.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { dirname } from 'node:path';
import { BORROWED, VARIANTS } from './variants.ts';

const COMPILERS: Record<string, () => Promise<unknown>> = {
  solid: async () => (await import('vite-plugin-solid')).default(),
  svelte: async () => (await import('@sveltejs/vite-plugin-svelte')).svelte({ configFile: false }),
  vue: async () =>
    (await import('@vitejs/plugin-vue')).default({
      template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('wf-') } },
    }),
};

const name = process.argv[2];
if (name) {
  const [{ build }, { federation }] = await Promise.all([import('vite'), import('@module-federation/vite')]);
  const { entry, shared } = VARIANTS[name];
  await build({
    configFile: false,
    logLevel: 'warn',
    define: { SERVICE_NAME: JSON.stringify(name) },
    plugins: [
      COMPILERS[dirname(entry)]?.(),
      federation({
        name,
        filename: 'remoteEntry.js',
        exposes: { './index': `./remotes/${entry}` },
        shared: { '@workfort/ui': BORROWED, '@workfort/auth': BORROWED, ...shared },
        dts: false,
      }),
    ],
    build: { outDir: `dist/${name}`, rolldownOptions: { input: {} } },
  });
} else {
  // A process each, because the plugin keeps state between builds; two at a time.
  const waiting = Object.keys(VARIANTS);
  const lane = async (): Promise<void> => {
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const [code] = await once(spawn(process.execPath, [import.meta.filename, next], { stdio: 'inherit' }), 'exit');
      if (code !== 0) process.exitCode = 1;
    }
  };
  await Promise.all([lane(), lane()]);
}
