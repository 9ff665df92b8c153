import type { FortSummary } from '@workfort/contract';
import { html, type TemplateResult } from 'lit';
import { boot } from '../boot.ts';
import { setTitle } from '../title.ts';
import { glyph, icon } from '../views/icons.ts';
import { card } from './card.ts';

function item({ name, label }: FortSummary): TemplateResult {
  return html`<li>
    <a class="wf-menu-item" href="/forts/${name}/">${glyph(name, label)}<span class="sh-text">${label}</span>${icon('next')}</a>
  </li>`;
}

export function pickerPage(): () => TemplateResult {
  const [heading, lead] =
    location.pathname === '/'
      ? ['Choose a fort', 'Each fort has its own services and its own sign-in.']
      : ['Page not found', 'There is no fort at this address. Try one of these.'];
  setTitle(heading);
  const list =
    boot.forts.length > 0
      ? html`<ul class="sh-picker">${boot.forts.map(item)}</ul>`
      : html`<p>There are no forts yet. Add one under <code>forts</code> in <code>fort.yaml</code>, then reload.</p>`;
  return () => card(heading, lead, list);
}
