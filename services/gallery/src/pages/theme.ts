import { html, type TemplateResult } from 'lit';
import { example } from '../example.ts';

const COLORS = {
  Surfaces: ['bg', 'bg-secondary', 'bg-elevated', 'bg-hover', 'bg-overlay', 'border', 'border-strong', 'border-focus'],
  Text: ['text', 'text-secondary', 'text-muted', 'text-disabled', 'text-on-accent'],
  Meaning: ['accent', 'error', 'warning', 'success', 'info'].flatMap((name) => [name, `${name}-subtle`]),
};

function swatches(names: string[]): TemplateResult {
  return html`<div class="gallery-swatches">
    ${names.map((name) => html`<div><div style="background: var(--wf-color-${name})"></div><code>${name}</code></div>`)}
  </div>`;
}

const sizes = html`${['2xl', 'xl', 'lg', 'md', 'base', 'sm', 'xs'].map(
  (size) =>
    html`<div style="font-size: var(--wf-text-${size}); line-height: 1">One page, one sign-in <code>${size}</code></div>`,
)}`;

export function theme(): TemplateResult {
  return html`${Object.entries(COLORS).map(([title, names]) => example(title, ['--wf-color-…'], swatches(names)))}
    ${example('Type', ['--wf-text-…'], sizes)}`;
}
