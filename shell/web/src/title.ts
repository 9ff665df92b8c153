import { fort } from './boot.ts';

/** Names the page, most specific part first. The fort's label is added. */
export function setTitle(...parts: string[]): void {
  document.title = [...parts, fort.label].join(' · ');
}
