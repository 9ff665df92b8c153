import { createInstance } from '@module-federation/runtime';
import { shared } from '../shared/index.ts';

const host = createInstance({
  name: 'workfort_shell',
  remotes: [],
  shared,
  // The default strategy starts every remote before it settles a share, so one that hangs would hold up the rest.
  shareStrategy: 'loaded-first',
});

const names = new Map<string, string>();

/** Loads a remote's `./index`. Each entry address is a container of its own, which is what lets a retry start afresh. */
export function importRemote(entry: string): Promise<unknown> {
  if (!names.has(entry)) {
    const name = `remote${names.size}`;
    names.set(entry, name);
    host.registerRemotes([{ name, entry: new URL(entry, location.href).href, type: 'module' }]);
  }
  return host.loadRemote(`${names.get(entry)}/index`);
}
