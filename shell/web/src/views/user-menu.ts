import { html, type TemplateResult } from 'lit';
import { href } from '../router.ts';
import { openableServices } from '../services.ts';
import { signOut } from '../session.ts';
import { state } from '../state.ts';
import { otherTheme, toggleTheme } from '../theme.ts';
import { glyph, icon } from './icons.ts';
import { menu } from './menu.ts';
import { badgeOf, serviceLink } from './service-parts.ts';

export function userMenu(): TemplateResult {
  const { username = '', displayName = '' } = state.session?.user ?? {};
  const name = displayName || username;
  const services = openableServices()
    .filter(({ display }) => display === 'menu')
    .map((it) =>
      serviceLink(it, 'wf-menu-item', html`${icon('grid')}<span class="sh-text">${it.label}</span>${badgeOf(it)}`),
    );
  return html`<button class="sh-user" popovertarget="sh-user-menu" aria-label="User menu: ${name}">
      ${glyph(name, name, 2)}<span class="sh-text">${name}</span>
    </button>
    ${menu(
      'sh-user-menu',
      'User',
      html`<p class="sh-menu-note">Signed in as <strong>${username}</strong></p>
        <wf-divider></wf-divider>
        <a class="wf-menu-item" href=${href('/account')}>${icon('user')}Account</a>
        ${services}
        <button class="wf-menu-item" @click=${toggleTheme}>${icon(otherTheme())}Switch to ${otherTheme()} theme</button>
        <wf-divider></wf-divider>
        <button class="wf-menu-item" @click=${signOut}>${icon('exit')}Sign out</button>`,
    )}`;
}
