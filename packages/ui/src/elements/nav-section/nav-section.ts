import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { define } from '../../lib/dom.ts';
import { icon } from '../../lib/icons.ts';
import { PartsElement } from '../../lib/parts-element.ts';

/**
 * A group in a sidebar, which its heading folds away.
 * @tag wf-nav-section
 * @slot section-actions - Sits beside the heading, and stays when the section is folded.
 * @fires wf-toggle - The user folded or unfolded it: `{open}`.
 */
export class WfNavSection extends PartsElement {
  /** The text of the button that folds it. */
  @property() heading = '';
  /** Whether its children are folded away. */
  @property({ type: Boolean, reflect: true }) collapsed = false;

  #toggle(): void {
    this.collapsed = !this.collapsed;
    this.emit('wf-toggle', { open: !this.collapsed });
  }

  protected render(): TemplateResult {
    return html`<button type="button" class="wf-section-toggle" aria-expanded=${!this.collapsed}
      @click=${this.#toggle}>${this.heading}${icon('chevron')}</button>`;
  }
}

define('wf-nav-section', WfNavSection);
