// Bundles its own kit, takes Lit from the shell, awaits at the top level, and defines an element with the kit's prefix.
import '@workfort/ui/style.css';
import '@workfort/ui';
import { getAuthClient } from '@workfort/auth';
import { html, LitElement } from 'lit';
import { repeat } from 'lit/directives/repeat.js';

export const manifest = { name: 'widgets', label: 'Widgets', route: '/widgets' };

const names = await new Promise((resolve) => setTimeout(resolve, 0, ['One', 'Two']));

class SampleWidgets extends LitElement {
  createRenderRoot() {
    return this;
  }

  render() {
    return html`<wf-panel label="Build ${BUILD}">
      ${repeat(names, (name) => html`<wf-button>${name}</wf-button>`)}
      <wf-toggle label="Lazy toggle"></wf-toggle>
    </wf-panel>`;
  }
}

if (!customElements.get('wf-sample-widgets')) customElements.define('wf-sample-widgets', SampleWidgets);

export default function Widgets() {
  window.widgets = { auth: getAuthClient() };
  return document.createElement('wf-sample-widgets');
}
