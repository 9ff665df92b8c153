import type { Plugin } from 'vite';

/** The bundler always gives its few lines of helpers a file of their own. This copies them to where they are used. */
export function inlineRuntime(): Plugin {
  return {
    name: 'workfort:inline-runtime',
    generateBundle: {
      // Before Vite lists each chunk's imports in the HTML and the manifest.
      order: 'pre',
      handler(_options, bundle) {
        const chunks = Object.values(bundle).filter((output) => output.type === 'chunk');
        const runtime = chunks.find(({ name }) => name === 'rolldown-runtime');
        if (!runtime) return;
        const helpers = runtime.code.replace(/export\s*(\{[^}]*\})/, (_all, names) => `return ${flip(names)}`);
        const statement = /import\s*(?:(\{[^}]*\})\s*from\s*)?["']\.\/rolldown-runtime-[\w-]+\.js["']/;
        for (const chunk of chunks.filter(({ imports }) => imports.includes(runtime.fileName))) {
          if (!statement.test(chunk.code)) this.error(`The import of the runtime in ${chunk.fileName} was not found.`);
          chunk.code = chunk.code.replace(statement, (_all, names?: string) =>
            names ? `const ${names.replaceAll(' as ', ':')}=(()=>{${helpers}})()` : '',
          );
          chunk.imports = chunk.imports.filter((file) => file !== runtime.fileName);
        }
        delete bundle[runtime.fileName];
      },
    },
  };
}

/** Turns `{local as exported}` into an object literal. */
function flip(names: string): string {
  return names.replace(/([\w$]+) as ([\w$]+)/g, '$2:$1');
}
