import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { define, setAttributes } from '../../lib/dom.ts';
import { PartsElement } from '../../lib/parts-element.ts';

/**
 * A service's own navigation: a heading, a search box, then its children.
 * @tag wf-nav-sidebar
 * @slot actions - Sits beside the heading.
 * @fires wf-search - The user changed the search text: `{term}`.
 */
export class WfNavSidebar extends PartsElement {
  /** The heading, and the name of the navigation landmark. */
  @property() heading = '';
  /** Shown in the empty search box. An empty string removes the box. */
  @property({ attribute: 'search-placeholder' }) searchPlaceholder = 'Search';

  #onInput(event: Event): void {
    this.emit('wf-search', { term: (event.target as HTMLInputElement).value });
  }

  protected render(): TemplateResult {
    const search = html`<input class="wf-control" type="search" aria-label=${this.searchPlaceholder}
      placeholder=${this.searchPlaceholder} @input=${this.#onInput}>`;
    return html`<span class="wf-heading">${this.heading}</span>${this.searchPlaceholder ? search : nothing}`;
  }

  protected override updated(): void {
    this.role ??= 'navigation';
    if (this.heading) setAttributes(this, { 'aria-label': this.heading });
  }
}

define('wf-nav-sidebar', WfNavSidebar);
