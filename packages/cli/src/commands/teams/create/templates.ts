/** The folders of packages/cli/templates that lay a framework over `common`. The first is the default. */
export const TEMPLATES = ['vanilla', 'lit', 'react', 'vue', 'solid', 'svelte'] as const;
