// Builds each remote by itself, with the plain federation config.
import { federation } from '@module-federation/vite';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { build } from 'vite';
import solid from 'vite-plugin-solid';

const REMOTES = {
  react: { entry: 'react/index.tsx' },
  vue: {
    entry: 'vue/index.ts',
    plugin: vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('wf-') } } }),
  },
  svelte: { entry: 'svelte/index.ts', plugin: svelte({ configFile: false }) },
  solid: { entry: 'solid/bundled.ts', plugin: solid() },
  'solid-shared': { entry: 'solid/shared.ts', plugin: solid(), borrows: ['solid-js', '@workfort/ui-solid'] },
};

for (const [name, { entry, plugin, borrows = [] }] of Object.entries(REMOTES)) {
  const shared = Object.fromEntries(
    ['@workfort/ui', '@workfort/auth', ...borrows].map((library) => [library, { singleton: true, import: false }]),
  );
  await build({
    configFile: false,
    logLevel: 'warn',
    plugins: [
      plugin,
      federation({
        name,
        filename: 'remoteEntry.js',
        exposes: { './index': `./remotes/${entry}` },
        shared,
        dts: false,
      }),
    ],
    build: { outDir: `dist/${name}`, rolldownOptions: { input: {} } },
  });
}
