import { defineConfig } from 'tsdown';

// The CLI ships as one bundle with every dependency inside, so the root package installs nothing and starts quickly.
export default defineConfig({
  entry: { main: 'src/main.ts' },
  platform: 'node',
  target: 'node24',
  fixedExtension: false,
  dts: false,
  deps: { alwaysBundle: [/./], onlyBundle: false },
});
