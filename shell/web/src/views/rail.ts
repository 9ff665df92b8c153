import type { FortSummary, ServiceInfo } from '@workfort/contract';
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { boot, fort } from '../boot.ts';
import { openPalette, PALETTE_KEYS } from '../palette/palette.ts';
import type { Place } from '../place.ts';
import { href } from '../router.ts';
import { byCategory, openableServices } from '../services.ts';
import { state } from '../state.ts';
import { glyph, type IconName, icon, logo } from './icons.ts';
import { menu } from './menu.ts';
import { badgeOf, healthDot, serviceLink } from './service-parts.ts';

function fortSwitcher(): TemplateResult {
  const name = html`${logo()}<span class="sh-text">${fort.label}</span>`;
  if (boot.forts.length < 2) return html`<div class="sh-fort">${name}</div>`;
  const item = (other: FortSummary): TemplateResult => {
    const isCurrent = other.name === fort.name;
    return html`<a class="wf-menu-item" href="/forts/${other.name}/" aria-current=${isCurrent}>
      ${glyph(other.name, other.label)}<span class="sh-text">${other.label}</span>${isCurrent ? icon('check') : nothing}
    </a>`;
  };
  return html`<button class="sh-fort" popovertarget="sh-forts" aria-label="${fort.label}: switch fort">
      ${name}${icon('switch')}
    </button>
    ${menu('sh-forts', 'Forts', boot.forts.map(item))}`;
}

function pageLink(path: string, symbol: IconName, label: string, isCurrent: boolean): TemplateResult {
  return html`<a class="sh-nav-item" href=${href(path)} aria-current=${isCurrent ? 'page' : nothing}>
    ${icon(symbol)}<span class="sh-text">${label}</span>
  </a>`;
}

function serviceGroups(place: Place): TemplateResult[] {
  const item = (service: ServiceInfo): TemplateResult => {
    const content = html`${glyph(service.name, service.label)}<span class="sh-text">${service.label}</span>
      ${badgeOf(service)}${healthDot(service)}`;
    return html`<li>${serviceLink(service, 'sh-nav-item', content, service.name === place.service?.name)}</li>`;
  };
  return byCategory(openableServices().filter(({ display }) => display === 'nav')).map(
    ([category, services]) => html`<p class="sh-nav-heading" aria-hidden="true">${category || 'Services'}</p>
      <ul aria-label=${category || 'Services'}>${repeat(services, ({ name }) => name, item)}</ul>`,
  );
}

export function rail(place: Place): TemplateResult {
  return html`<nav id="sh-rail" class="sh-rail" aria-label="Main">
    ${fortSwitcher()}
    <button class="sh-search" aria-keyshortcuts="Control+K Meta+K" @click=${openPalette}>
      ${icon('search')}<span class="sh-text">Search</span><kbd aria-hidden="true">${PALETTE_KEYS}</kbd>
    </button>
    <div class="sh-rail-list">${pageLink('/', 'home', 'Home', place.kind === 'home')}${serviceGroups(place)}</div>
    ${state.session?.admin ? pageLink('/admin', 'shield', 'Admin', place.kind === 'admin') : nothing}
  </nav>`;
}
