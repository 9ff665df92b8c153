// The entry for tools that cannot compile Svelte, such as Node itself.
export * from './stores.ts';

/** Always throws, because the error boundary is a component. */
export function defineService(): never {
  throw new Error(
    'defineService needs the Svelte compiler. Add @sveltejs/vite-plugin-svelte, or the "svelte" export condition.',
  );
}
