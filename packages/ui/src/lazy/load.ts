import type { KitElements } from '../types.ts';
import { LAZY_TAGS } from './tags.ts';

/**
 * Resolves once the given elements are defined; with no arguments, all of them. Writing a tag is enough to load it, so
 * this is for code that reads an element's properties at once, or wants no late first paint.
 * @example
 * await loadElements('wf-table', 'wf-pagination');
 */
export async function loadElements(...tags: (keyof KitElements)[]): Promise<void> {
  if (!(tags.length > 0 ? tags : LAZY_TAGS).every((tag) => customElements.get(tag))) await import('./elements.ts');
}
