import { defineConfig } from 'tsdown';

export default defineConfig([
  // The CLI ships as one bundle with every dependency inside, so the root package installs nothing and starts quickly.
  {
    entry: { main: 'src/main.ts' },
    platform: 'node',
    target: 'node24',
    fixedExtension: false,
    dts: false,
    deps: { alwaysBundle: [/./], onlyBundle: false },
  },
  // `workfort/testing` runs in a service team's own Playwright, on their Node.
  {
    entry: { testing: 'src/testing/index.ts' },
    platform: 'node',
    target: 'node20',
    fixedExtension: false,
    dts: true,
    deps: { neverBundle: ['@playwright/test'] },
  },
]);
