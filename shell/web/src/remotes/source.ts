import type { ServiceInfo } from '@workfort/contract';
import type { RemoteGraph } from '@workfort/contract/boot';
import { api } from '../api.ts';
import { mountOf } from '../boot.ts';

/**
 * Where this page loads one build of a remote from. A browser remembers every import by its address, failures too, so
 * each new attempt gets a new folder, `ui/~N/`, which the BFF reads as `ui/`.
 */
export interface Source {
  readonly folder: string;
  readonly entry: string;
  readonly build: string | undefined;
  isPreloaded?: boolean;
  /** Something failed to load from it, so it cannot be used again. */
  isSpent?: boolean;
}

const sources = new Map<string, Source>();
let attempts = 0;

export function sourceOf({ name, build }: ServiceInfo): Source {
  const last = sources.get(name);
  if (last && !last.isSpent && last.build === build) return last;
  const folder = `${mountOf(name)}/ui/${last ? `~${++attempts}/` : ''}`;
  const source = { folder, entry: `${folder}remoteEntry.js`, build };
  sources.set(name, source);
  return source;
}

function preloadFile(url: string): Promise<unknown> {
  const link = document.createElement('link');
  Object.assign(link, url.endsWith('.css') ? { rel: 'preload', as: 'style' } : { rel: 'modulepreload' });
  Object.assign(link, { crossOrigin: '', href: url });
  document.head.append(link);
  return new Promise((resolve, reject) => {
    link.onload = resolve;
    link.onerror = reject;
  }).finally(() => link.remove());
}

/** Downloads a remote's files side by side, without running any of them. */
export async function preloadRemote(service: ServiceInfo): Promise<void> {
  if (service.kind !== 'remote' || !service.ui || service.health !== 'live' || service.dev) return;
  const source = sourceOf(service);
  // A deep link's HTML has named them all already.
  if (source.isPreloaded || document.querySelector(`link[href="${source.entry}"]`)) return;
  source.isPreloaded = true;
  try {
    // The entry goes first and alone: a service that hangs then holds one of the browser's six connections, not all.
    const [graph] = await Promise.all([
      api<RemoteGraph>(`/_/preload/${service.name}`).catch(() => undefined),
      preloadFile(source.entry),
    ]);
    await Promise.all(
      [...(graph?.files ?? []).map((file) => source.folder + file), ...(graph?.shared ?? [])].map(preloadFile),
    );
  } catch {
    source.isSpent = true;
  }
}
