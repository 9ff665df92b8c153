import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: 'src/index.ts',
  platform: 'browser',
  dts: { generator: 'oxc' },
  deps: { alwaysBundle: [/^@workfort\/contract/] },
});
