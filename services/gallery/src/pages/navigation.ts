import { html, type TemplateResult } from 'lit';
import { example } from '../example.ts';

function itemsOf({ currentTarget }: Event): NodeListOf<HTMLElementTagNameMap['wf-list-item']> {
  return (currentTarget as Element).querySelectorAll('wf-list-item');
}

function activate(event: Event): void {
  for (const item of itemsOf(event)) item.active = item === event.target;
}

function filter(event: HTMLElementEventMap['wf-search']): void {
  for (const item of itemsOf(event)) item.hidden = !item.textContent.includes(event.detail.term);
}

const sidebar = html`<wf-nav-sidebar class="gallery-frame gallery-narrow" heading="Channels" search-placeholder="Find a channel"
  @wf-select=${activate} @wf-search=${filter}>
  <wf-button slot="actions" size="sm">New</wf-button>
  <wf-nav-section heading="Favourites">
    <wf-button slot="section-actions" size="sm" variant="text">Edit</wf-button>
    <wf-list>
      <wf-list-item active># general</wf-list-item>
      <wf-list-item># releases<wf-badge data-wf="trailing" count="4"></wf-badge></wf-list-item>
      <wf-list-item disabled># archive</wf-list-item>
    </wf-list>
  </wf-nav-section>
  <wf-nav-section heading="Muted" collapsed><wf-list><wf-list-item># random</wf-list-item></wf-list></wf-nav-section>
</wf-nav-sidebar>`;

const tabs = html`<wf-tabs label="Project">
  <wf-tab-panel label="Overview">The arrow keys move between tabs.</wf-tab-panel>
  <wf-tab-panel label="Activity">Nothing has happened yet.</wf-tab-panel>
  <wf-tab-panel label="Billing" disabled></wf-tab-panel>
</wf-tabs>`;

const breadcrumbs = html`<wf-breadcrumbs>
  <a href="#top">Projects</a><a href="#top">Roadmap</a><span>Settings</span>
</wf-breadcrumbs>`;

export function navigation(): TemplateResult {
  return html`${[
    example('Sidebar', ['wf-nav-sidebar', 'wf-nav-section', 'wf-list', 'wf-list-item'], sidebar),
    example('Tabs', ['wf-tabs', 'wf-tab-panel'], tabs),
    example('Breadcrumbs', ['wf-breadcrumbs'], breadcrumbs),
  ]}`;
}
