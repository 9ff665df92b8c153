import { html, type TemplateResult } from 'lit';
import { example } from '../example.ts';

const VARIANTS = ['filled', 'outline', 'text'];

const variants = html`${VARIANTS.map(
  (variant) => html`<div class="wf-row">
    <wf-button variant=${variant}>Save changes</wf-button>
    <wf-button variant=${variant} color="error">Delete</wf-button>
    <wf-button variant=${variant} loading>Saving</wf-button>
    <wf-button variant=${variant} disabled>Disabled</wf-button>
  </div>`,
)}`;

const colors = html`<div class="wf-row">
  ${['accent', 'success', 'warning', 'error', 'info'].map((color) => html`<wf-button variant="filled" color=${color}>${color}</wf-button>`)}
</div>`;

const sizes = html`<div class="wf-row">
  <wf-button size="sm">Small</wf-button>
  <wf-button>Medium</wf-button>
  <wf-button size="lg">Large</wf-button>
  <wf-button aria-label="Add"><svg class="wf-icon" viewBox="0 0 16 16" aria-hidden="true"><path d="M8 3v10M3 8h10" /></svg></wf-button>
</div>`;

const links = html`<div class="wf-row">
  <a class="wf-button" href="#top">A link as a button</a>
  <a class="wf-link" href="#top">A link in text</a>
</div>`;

export function actions(): TemplateResult {
  return html`${[
    example('Variants and states', ['wf-button'], variants),
    example('Colours', ['color'], colors),
    example('Sizes', ['size'], sizes),
    example('Links', ['.wf-button', '.wf-link'], links),
  ]}`;
}
