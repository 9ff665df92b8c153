import { html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { define } from '../../lib/dom.ts';
import { PartsElement } from '../../lib/parts-element.ts';

/**
 * A padded area with a label: the frame of a service's page, or of one part of it.
 * @tag wf-panel
 */
export class WfPanel extends PartsElement {
  /** The heading above the children. */
  @property() label = '';

  protected render(): unknown {
    return this.label ? html`<h2 class="wf-heading">${this.label}</h2>` : nothing;
  }
}

define('wf-panel', WfPanel);
