import { html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { define } from '../../lib/dom.ts';
import { PartsElement } from '../../lib/parts-element.ts';

/**
 * A bordered box around things that belong together.
 * @tag wf-card
 * @slot footer - A row of actions at the bottom.
 */
export class WfCard extends PartsElement {
  /** The heading above the children. */
  @property() heading = '';
  /** A line below the heading. */
  @property() description = '';

  protected render(): unknown {
    if (!this.heading) return nothing;
    return html`<div class="wf-card-header"><h2 class="wf-heading">${this.heading}</h2>${
      this.description ? html`<span class="wf-help">${this.description}</span>` : nothing
    }</div>`;
  }
}

define('wf-card', WfCard);
