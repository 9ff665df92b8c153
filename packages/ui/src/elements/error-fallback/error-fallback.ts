import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { define } from '../../lib/dom.ts';
import { icon } from '../../lib/icons.ts';
import { PartsElement } from '../../lib/parts-element.ts';

/**
 * Stands in for content that failed. Children, such as a Retry button, go below the message.
 * @tag wf-error-fallback
 */
export class WfErrorFallback extends PartsElement {
  /** What failed. */
  @property() override title = '';
  /** Why, and what to do. */
  @property() message = '';

  override connectedCallback(): void {
    super.connectedCallback();
    this.role ??= 'alert';
  }

  protected render(): TemplateResult {
    return html`${icon('warning')}<strong class="wf-heading">${this.title || 'Something went wrong'}</strong>${
      this.message ? html`<span class="wf-message">${this.message}</span>` : nothing
    }`;
  }
}

define('wf-error-fallback', WfErrorFallback);
