import type { WfToast, WfToastContainer } from '@workfort/ui';
import { html, type TemplateResult } from 'lit';

/** One titled row of the gallery. */
export function example(title: string, tags: string[], content: TemplateResult): TemplateResult {
  return html`<section class="gallery-example">
    <div><h2>${title}</h2><p>${tags.map((tag) => html`<code>${tag}</code>`)}</p></div>
    <div class="wf-stack">${content}</div>
  </section>`;
}

/** The toast container of the gallery that the event came from. */
export function toastsOf({ target }: Event): WfToastContainer {
  return (target as Element).closest('.gallery')?.querySelector(':scope > wf-toast-container') as WfToastContainer;
}

export function toast(event: Event, text: string, variant: WfToast['variant'] = 'info'): void {
  toastsOf(event).append(Object.assign(document.createElement('wf-toast'), { textContent: text, variant }));
}
