import type { WfToast } from '@workfort/ui';
import { html, type TemplateResult } from 'lit';

/** One titled row of the gallery. */
export function example(title: string, tags: string[], content: TemplateResult): TemplateResult {
  return html`<section class="gallery-example">
    <div><h2>${title}</h2>${tags.map((tag) => html`<code>${tag}</code>`)}</div>
    <div class="wf-stack">${content}</div>
  </section>`;
}

/** Shows a toast in the container of the gallery that the event came from. */
export function toast(event: Event, text: string, options: Partial<Pick<WfToast, 'variant' | 'sticky'>> = {}): void {
  const container = (event.target as Element).closest('.gallery')?.querySelector(':scope > wf-toast-container');
  container?.append(Object.assign(document.createElement('wf-toast'), { textContent: text, ...options }));
}
