import { federation } from '@module-federation/vite';
import { defineConfig } from 'vite';

const fromShell = { singleton: true, import: false } as const;

export default defineConfig({
  build: { rolldownOptions: { input: {} } },
  plugins: [
    federation({
      name: 'gallery',
      filename: 'remoteEntry.js',
      exposes: { './index': './src/index.ts' },
      shared: { '@workfort/ui': fromShell, '@workfort/auth': fromShell },
      dts: false,
    }),
  ],
});
