import type { Source } from '@workfort/adapter-core';
import { type Readable, readable } from 'svelte/store';

export function storeOf<T>(source: Source<T>): Readable<T> {
  return readable<T>(undefined, (set) => {
    set(source.get());
    return source.subscribe(() => set(source.get()));
  });
}
