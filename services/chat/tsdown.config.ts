import { defineConfig } from 'tsdown';

// One file with every dependency inside, so that dist/ runs wherever it is copied.
export default defineConfig({
  entry: { server: 'src/server/main.ts' },
  platform: 'node',
  fixedExtension: false,
  clean: false,
  dts: false,
  deps: { alwaysBundle: [/./], onlyBundle: false },
});
