import { html, type TemplateResult } from 'lit';
import { example, toast } from '../example.ts';

const KINDS = ['info', 'success', 'warning', 'error'] as const;

const banners = html`
  <wf-banner variant="info" headline="A new version is ready."><wf-button size="sm">Update</wf-button></wf-banner>
  <wf-banner variant="success" headline="Your changes are live." dismissible></wf-banner>
  <wf-banner variant="warning" headline="This service is answering slowly."></wf-banner>
  <wf-banner variant="error" headline="The export failed." details="The report has more than 50,000 rows." dismissible></wf-banner>`;

const toasts = html`<wf-toast class="gallery-narrow" variant="success" sticky>A sticky toast stays until dismissed.</wf-toast>
  <div class="wf-row">
    ${KINDS.map(
      (variant) =>
        html`<wf-button @click=${(event: Event) => toast(event, 'Gone in five seconds.', { variant })}>Show ${variant}</wf-button>`,
    )}
  </div>`;

const marks = html`<div class="wf-row">
    <wf-badge count="3"></wf-badge><wf-badge count="240" max="99"></wf-badge>
    <span class="wf-tag">neutral</span>
    ${['accent', ...KINDS].map((color) => html`<span class="wf-tag" color=${color}>${color}</span>`)}
  </div>
  <div class="wf-row">
    ${['online', 'away', 'offline'].map((status) => html`<wf-status-dot status=${status}></wf-status-dot><span>${status}</span>`)}
  </div>`;

const waiting = html`
  <div class="wf-row">${['sm', 'md', 'lg'].map((size) => html`<wf-spinner size=${size}></wf-spinner>`)}</div>
  <wf-progress label="Upload" value="64"></wf-progress>
  <wf-progress label="Preparing"></wf-progress>
  <wf-skeleton width="40%" height="1.25rem"></wf-skeleton>
  <wf-skeleton></wf-skeleton>`;

const failure = html`<wf-card>
  <wf-error-fallback title="Reports could not be loaded" message="The service did not answer in time.">
    <wf-button>Try again</wf-button>
  </wf-error-fallback>
</wf-card>`;

export function feedback(): TemplateResult {
  return html`${[
    example('Banners', ['wf-banner'], banners),
    example('Toasts', ['wf-toast', 'wf-toast-container'], toasts),
    example('Counts and status', ['wf-badge', '.wf-tag', 'wf-status-dot'], marks),
    example('Waiting', ['wf-spinner', 'wf-progress', 'wf-skeleton'], waiting),
    example('Failure', ['wf-error-fallback'], failure),
  ]}`;
}
