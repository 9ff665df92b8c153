import type { UserConfig } from 'tsdown';

/** How an adapter is built: one module and its types, with this private package inside. */
export const adapterBuild: UserConfig = {
  entry: 'src/index.ts',
  platform: 'browser',
  dts: { generator: 'oxc' },
  deps: { alwaysBundle: ['@workfort/adapter-core'], neverBundle: [/\.svelte$/] },
};
