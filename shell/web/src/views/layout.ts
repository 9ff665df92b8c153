import { html, nothing, type TemplateResult } from 'lit';
import { bell } from '../notifications/bell.ts';
import type { Place } from '../place.ts';
import { frameDeck } from '../remotes/frame.ts';
import { remotePanel } from '../remotes/panels.ts';
import { type State, state, update } from '../state.ts';
import { banners } from './banners.ts';
import { content } from './content.ts';
import { type IconName, icon } from './icons.ts';
import { rail } from './rail.ts';
import { userMenu } from './user-menu.ts';

type Drawer = NonNullable<State['drawer']>;

function focus(selector: string): void {
  document.querySelector<HTMLElement>(selector)?.focus();
}

async function setDrawer(drawer: Drawer | undefined): Promise<void> {
  const closed = state.drawer;
  await update({ drawer });
  if (drawer) focus(drawer === 'navigation' ? '.sh-rail :is(a, button)' : '.sh-sidebar');
  else if (closed) focus(`.sh-opens-${closed}`);
}

function drawerButton(drawer: Drawer, symbol: IconName, label: string): TemplateResult {
  const isOpen = state.drawer === drawer;
  return html`<button class="sh-icon-button sh-opens-${drawer}" aria-label=${label} aria-expanded=${isOpen}
    @click=${() => setDrawer(isOpen ? undefined : drawer)}>${icon(symbol)}</button>`;
}

function onKeyDown({ key }: KeyboardEvent): void {
  if (key === 'Escape' && state.drawer && !document.querySelector('.sh-menu:popover-open')) setDrawer(undefined);
}

// A window that grows has no drawers, and must not be left with its content inert.
matchMedia('(max-width: 860px)').addEventListener('change', () => update({ drawer: undefined }));

export function layout(place: Place): TemplateResult {
  const { service, label } = place;
  const { sidebar, actions } = remotePanel(service?.name)?.mounting ?? {};
  const { drawer } = state;
  return html`<div class="sh-app" data-drawer=${drawer ?? nothing} @keydown=${onKeyDown}>
    <a class="sh-skip wf-button" href="#sh-main" @click=${skipToContent}>Skip to content</a>
    ${rail(place)}
    <div class="sh-column" ?inert=${drawer === 'navigation'}>
      <header class="sh-header">
        ${drawerButton('navigation', 'menu', 'Navigation menu')}
        ${sidebar ? drawerButton('sidebar', 'sidebar', 'Sidebar') : nothing}
        ${place.kind === 'service' ? html`<h1 class="sh-title sh-text">${label}</h1>` : html`<span class="sh-title sh-text">${label}</span>`}
        ${actions}${bell()}${userMenu()}
      </header>
      ${banners(service)}
      <div class="sh-body">
        ${sidebar ? html`<aside class="sh-sidebar" aria-label="${label} sidebar" tabindex="0">${sidebar}</aside>` : nothing}
        <main id="sh-main" class="sh-main" tabindex="0" ?inert=${drawer === 'sidebar'}>${content(place)}${frameDeck}</main>
      </div>
    </div>
    <div class="sh-scrim" @click=${() => setDrawer(undefined)}></div>
  </div>`;
}

/** The fragment belongs to the remote, so the link must not change it. */
function skipToContent(event: Event): void {
  event.preventDefault();
  focus('main');
}
