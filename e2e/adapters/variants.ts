/** A library that the remote takes from the shell and has no copy of. */
export const BORROWED = { singleton: true, import: false } as const;

/** Each remote by its service's name: its entry in remotes/, and what it shares besides the kit and the auth client. */
export const VARIANTS: Record<string, { entry: string; shared?: Record<string, object> }> = {
  react: { entry: 'react/index.tsx' },
  vue: { entry: 'vue/index.ts' },
  svelte: { entry: 'svelte/index.ts' },
  solid: { entry: 'solid/service.ts' },
  'solid-borrowed': { entry: 'solid/component.ts', shared: { 'solid-js': BORROWED, '@workfort/ui-solid': BORROWED } },
  // It brings a Solid that claims to be newer than the shell's, which must win all the same.
  'solid-offered': { entry: 'solid/component.ts', shared: { 'solid-js': { singleton: true, version: '1.99.0' } } },
};
