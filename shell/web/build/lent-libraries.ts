import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

const PREFIX = 'virtual:lent/';

/** Each package that the shell lends, and which of its subpaths work in a browser. */
const LENT: Record<string, RegExp | undefined> = {
  '@workfort/auth': undefined,
  '@workfort/ui': undefined,
  '@workfort/ui-solid': undefined,
  lit: /^(?!polyfill-support).+\.js$/,
  'solid-js': /^(web|store|html|h)$/,
};

function describe(library: string): { version: string; subpaths: string[] } {
  const manifest = new URL(`../node_modules/${library}/package.json`, import.meta.url);
  const { version, exports } = JSON.parse(readFileSync(manifest, 'utf8'));
  const subpaths = Object.keys(exports).map((key) => key.slice('./'.length));
  return { version, subpaths: subpaths.filter((subpath) => LENT[library]?.test(subpath)) };
}

/** Reads what there is to lend from the installed packages, so that no list of subpaths can fall behind them. */
export function lentLibraries(): Plugin {
  const libraries = Object.fromEntries(Object.keys(LENT).map((library) => [library, describe(library)]));
  const specifiersOf = (library: string): string[] => [
    library,
    ...(libraries[library]?.subpaths ?? []).map((subpath) => `${library}/${subpath}`),
  ];
  return {
    name: 'workfort:lent-libraries',
    config: () => ({
      define: { __LENT__: JSON.stringify(libraries) },
      // The dev server would otherwise find these late, and reload the page to bundle them.
      optimizeDeps: { include: ['lit', 'solid-js'].flatMap(specifiersOf) },
    }),
    resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}` : undefined),
    load(id) {
      if (!id.startsWith(`\0${PREFIX}`)) return undefined;
      const specifiers = specifiersOf(id.slice(PREFIX.length + 1));
      const imports = specifiers.map((name, index) => `import * as m${index} from '${name}';`);
      const entries = specifiers.map((name, index) => `'${name}': m${index}`);
      return `${imports.join('\n')}\nexport const modules = { ${entries.join(', ')} };`;
    },
  };
}
