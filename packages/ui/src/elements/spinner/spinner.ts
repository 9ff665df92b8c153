import { property } from 'lit/decorators.js';
import { define, setAttributes } from '../../lib/dom.ts';
import { KitElement } from '../../lib/element.ts';

/**
 * Shows that something of unknown length is under way.
 * @tag wf-spinner
 */
export class WfSpinner extends KitElement {
  /** The accessible name. */
  @property() label = 'Loading';
  /** Its diameter. */
  @property({ reflect: true, useDefault: true }) size: 'sm' | 'md' | 'lg' = 'md';

  protected override updated(): void {
    setAttributes(this, { role: 'progressbar', 'aria-label': this.label });
  }
}

define('wf-spinner', WfSpinner);
