import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { define } from '../../lib/dom.ts';
import { closeButton, icon } from '../../lib/icons.ts';
import { PartsElement } from '../../lib/parts-element.ts';

/**
 * A message in the flow of the page. Children, such as an action, follow the headline.
 * @tag wf-banner
 * @fires wf-dismiss - The user dismissed it. Unless that is cancelled, it hides until its headline changes.
 */
export class WfBanner extends PartsElement {
  /** The kind of news. */
  @property({ reflect: true }) variant: 'error' | 'warning' | 'info' | 'success' = 'info';
  /** The message. */
  @property() headline = '';
  /** More text, which the user can expand. */
  @property() details = '';
  /** Shows a close button. */
  @property({ type: Boolean, reflect: true }) dismissible = false;

  #dismiss(): void {
    if (this.emit('wf-dismiss')) this.toggleAttribute('data-dismissed', true);
  }

  protected render(): TemplateResult {
    const details = html`<details class="wf-details"><summary>Details</summary><div>${this.details}</div></details>`;
    return html`${icon(this.variant)}${this.headline ? html`<span class="wf-headline">${this.headline}</span>` : nothing}${
      this.dismissible ? closeButton('Dismiss', () => this.#dismiss()) : nothing
    }${this.details ? details : nothing}`;
  }

  protected override updated(changed: PropertyValues): void {
    this.role = this.variant === 'error' || this.variant === 'warning' ? 'alert' : 'status';
    if (changed.has('headline')) this.removeAttribute('data-dismissed');
  }
}

define('wf-banner', WfBanner);
