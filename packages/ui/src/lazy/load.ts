import type { KitElements } from '../types.ts';
import { LAZY_ELEMENTS } from './registry.ts';

/**
 * Resolves once the given elements are defined; with no arguments, all of them. Writing a tag is enough to load it, so
 * this is for code that reads an element's properties at once, or wants no late first paint.
 * @example
 * await loadElements('wf-table', 'wf-pagination');
 */
export async function loadElements(...tags: (keyof KitElements)[]): Promise<void> {
  const wanted = tags.length > 0 ? tags : Object.keys(LAZY_ELEMENTS);
  await Promise.all(wanted.map((tag) => customElements.get(tag) ?? LAZY_ELEMENTS[tag]?.()));
}
