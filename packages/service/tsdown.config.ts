import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: ['src/index.ts', 'src/testing.ts'],
  platform: 'node',
  target: 'node20',
  fixedExtension: false,
  dts: { generator: 'oxc' },
  deps: { alwaysBundle: [/^@workfort\/contract/] },
});
