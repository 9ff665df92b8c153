// Bundles its own kit, takes Lit from the shell, and defines an element.
import '@workfort/ui/style.css';
import '@workfort/ui';
import { getAuthClient } from '@workfort/auth';
import { html, LitElement } from 'lit';
import { repeat } from 'lit/directives/repeat.js';

export const manifest = { name: 'widgets', label: 'Widgets', route: '/widgets' };

class SampleWidgets extends LitElement {
  createRenderRoot() {
    return this;
  }

  render() {
    return html`<wf-panel label="Build ${BUILD}">
      ${repeat(['One', 'Two'], (name) => html`<wf-button>${name}</wf-button>`)}
      <wf-toggle label="Lazy toggle"></wf-toggle>
    </wf-panel>`;
  }
}

if (!customElements.get('sample-widgets')) customElements.define('sample-widgets', SampleWidgets);

export default function Widgets() {
  window.widgets = { auth: getAuthClient() };
  return document.createElement('sample-widgets');
}
