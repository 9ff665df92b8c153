import { readFileSync } from 'node:fs';
import { minifySync, type Plugin } from 'vite';

const SOURCE = '/src/theme-boot.js';

/** Gives the blocking theme script a hashed name. Vite itself only bundles module scripts, which do not block. */
export function themeScript(): Plugin {
  let base = '/';
  let address = SOURCE;
  return {
    name: 'workfort:theme-script',
    configResolved(config) {
      base = config.base;
    },
    generateBundle() {
      const { code } = minifySync(SOURCE, readFileSync(new URL(`..${SOURCE}`, import.meta.url), 'utf8'));
      const file = this.getFileName(this.emitFile({ type: 'asset', name: 'theme.js', source: code }));
      address = base + file;
    },
    transformIndexHtml: { order: 'post', handler: (html) => html.replace(SOURCE, address) },
  };
}
