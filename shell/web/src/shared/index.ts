import type { createInstance } from '@module-federation/runtime';
import * as auth from '@workfort/auth';
import * as ui from '@workfort/ui';

type Shared = NonNullable<Parameters<typeof createInstance>[0]['shared']>;
type Solid = typeof import('./solid.ts');

/** Written by vite.config.ts: each lent package's version, and the subpaths of it that a remote may import. */
declare const __LENT__: Record<string, { version: string; subpaths: string[] }>;

let solid: Solid | undefined;

/** The shell's Solid, if any remote has asked for it. */
export function loadedSolid(): Solid | undefined {
  return solid;
}

async function fromSolid(name: string): Promise<object | undefined> {
  solid = await import('./solid.ts');
  return solid.modules[name];
}

const providers: Record<string, (name: string) => Promise<object | undefined>> = {
  '@workfort/auth': async () => auth,
  '@workfort/ui': async () => ui,
  lit: async (name) => (await import('./lit.ts')).modules[name],
  'solid-js': fromSolid,
  '@workfort/ui-solid': fromSolid,
};

/** What the shell lends to remotes. The federation plugin treats each subpath of a package as a share of its own. */
export const shared: Shared = {};

for (const [library, provide] of Object.entries(providers)) {
  const { version = '0.0.0', subpaths = [] } = __LENT__[library] ?? {};
  for (const name of [library, ...subpaths.map((subpath) => `${library}/${subpath}`)]) {
    shared[name] = {
      version,
      // Otherwise a remote that offers a newer copy would displace this one, and the page would run two.
      loaded: true,
      shareConfig: { singleton: true, requiredVersion: false },
      get: () => provide(name).then((module) => () => module as Record<string, unknown>),
    };
  }
}

// The adapter is published under two names.
shared['@workfort/solid'] = { ...shared['@workfort/ui-solid'] } as Shared[string];
