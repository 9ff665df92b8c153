import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { define, setAttributes } from '../../lib/dom.ts';
import { PartsElement } from '../../lib/parts-element.ts';

/**
 * Says which part of a long list is showing, with buttons for the pages before and after.
 * @tag wf-pagination
 * @fires wf-page - The user turned the page: `{page}`.
 */
export class WfPagination extends PartsElement {
  /** The current page, counted from 1. */
  @property({ type: Number }) page = 1;
  /** Items on each page. */
  @property({ type: Number, attribute: 'page-size' }) pageSize = 25;
  /** Items on all pages together. */
  @property({ type: Number }) total = 0;
  /** The name of the navigation landmark. */
  @property() label = 'Pagination';

  #turnTo(page: number): void {
    this.page = page;
    this.emit('wf-page', { page });
  }

  protected render(): TemplateResult {
    const last = Math.max(1, Math.ceil(this.total / this.pageSize));
    const page = Math.min(Math.max(1, this.page), last);
    const [from, to, total] = [
      (page - 1) * this.pageSize + 1,
      Math.min(page * this.pageSize, this.total),
      +this.total,
    ].map((count) => count.toLocaleString());
    // `aria-disabled` and not `disabled`, so that reaching the last page does not drop the focus.
    const button = (label: string, target: number): TemplateResult => {
      const exists = target >= 1 && target <= last;
      return html`<button type="button" class="wf-button" size="sm" aria-disabled=${!exists}
        @click=${() => exists && this.#turnTo(target)}>${label}</button>`;
    };
    return html`<span class="wf-range" aria-live="polite">${this.total > 0 ? `${from}–${to} of ${total}` : nothing}</span>
      ${last > 1 ? [button('Previous', page - 1), button('Next', page + 1)] : nothing}`;
  }

  protected override updated(): void {
    setAttributes(this, { role: 'navigation', 'aria-label': this.label });
  }
}

define('wf-pagination', WfPagination);
