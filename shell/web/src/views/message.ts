import { html, type TemplateResult } from 'lit';
import { href } from '../router.ts';
import { type IconName, icon } from './icons.ts';

/** A calm note where content would be. */
export function emptyState(symbol: IconName, heading: TemplateResult, body: unknown, action?: unknown): TemplateResult {
  return html`<div class="sh-empty">${icon(symbol)}${heading}<p>${body}</p>${action}</div>`;
}

export function notFound(): TemplateResult {
  return emptyState(
    'search',
    html`<h1>Page not found</h1>`,
    'There is nothing at this address, or you do not have access to it.',
    html`<a class="wf-button" href=${href('/')}>Go to the home page</a>`,
  );
}

export function failure(title: string, message: string, retry: () => void): TemplateResult {
  return html`<wf-error-fallback class="sh-failure" .title=${title} .message=${message}>
    <wf-button variant="filled" @click=${retry}>Retry</wf-button>
  </wf-error-fallback>`;
}

export function skeleton(label: string): TemplateResult {
  return html`<div class="sh-page sh-skeleton" role="status" aria-label="Loading ${label}">
    <wf-skeleton width="min(14rem, 60%)" height="1.75rem"></wf-skeleton>
    <wf-skeleton width="min(26rem, 90%)"></wf-skeleton>
    <wf-skeleton height="7rem"></wf-skeleton>
    <wf-skeleton height="7rem"></wf-skeleton>
  </div>`;
}
