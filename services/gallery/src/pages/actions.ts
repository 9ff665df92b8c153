import { html, type TemplateResult } from 'lit';
import { example } from '../example.ts';

const VARIANTS = ['filled', 'outline', 'text'];

const row = (button: (variant: string) => TemplateResult): TemplateResult =>
  html`<div class="gallery-variants">${VARIANTS.map(button)}</div>`;

const variants = row((variant) => html`<wf-button variant=${variant}>${variant}</wf-button>`);

const states = html`${row((variant) => html`<wf-button variant=${variant} loading>Saving</wf-button>`)}
  ${row((variant) => html`<wf-button variant=${variant} disabled>Disabled</wf-button>`)}`;

const colors = html`${['success', 'warning', 'error', 'info'].map((color) =>
  row((variant) => html`<wf-button variant=${variant} color=${color}>${color}</wf-button>`),
)}`;

const sizes = html`<div class="wf-row">
  <wf-button size="sm">Small</wf-button>
  <wf-button>Medium</wf-button>
  <wf-button size="lg">Large</wf-button>
  <wf-button aria-label="Add"><svg class="wf-icon" viewBox="0 0 16 16" aria-hidden="true"><path d="M8 3v10M3 8h10" /></svg></wf-button>
</div>`;

const links = html`<div class="wf-row gallery-spaced">
  <a class="wf-button" href="#top">A link as a button</a>
  <a class="wf-link" href="#top">A link in text</a>
</div>`;

export function actions(): TemplateResult {
  return html`${[
    example('Variants', ['wf-button'], variants),
    example('States', ['loading', 'disabled'], states),
    example('Colours', ['color'], colors),
    example('Sizes', ['size'], sizes),
    example('Links', ['.wf-button', '.wf-link'], links),
  ]}`;
}
