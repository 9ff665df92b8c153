import { html, type TemplateResult } from 'lit';

const RING = 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5';

const PATHS = {
  close: 'M4 4l8 8M12 4l-8 8',
  chevron: 'M4.5 6.5 8 10l3.5-3.5',
  check: 'M3.5 8.5l3 3 6-7',
  up: 'M8 13V3M3.5 7.5 8 3l4.5 4.5',
  info: `${RING}M8 7.5V11M8 5v.01`,
  success: `${RING}M5.5 8.25l1.75 1.75 3.25-3.75`,
  error: `${RING}M8 5v3.5M8 11v.01`,
  warning: 'M8 2l6.5 11.5h-13zM8 6.5V9M8 11.25v.01',
};

export function icon(name: keyof typeof PATHS): TemplateResult {
  return html`<svg class="wf-icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[name] ?? PATHS.info} /></svg>`;
}

export function closeButton(label: string, onClick: () => void): TemplateResult {
  return html`<button type="button" class="wf-close" aria-label=${label} @click=${onClick}>${icon('close')}</button>`;
}
