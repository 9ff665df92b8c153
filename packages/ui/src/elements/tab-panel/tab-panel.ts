import { property } from 'lit/decorators.js';
import { define } from '../../lib/dom.ts';
import { KitElement } from '../../lib/element.ts';

/**
 * One page of a `wf-tabs`.
 * @tag wf-tab-panel
 */
export class WfTabPanel extends KitElement {
  /** The text of its tab. */
  @property() label = '';
  /** What the `value` of `wf-tabs` calls it; the label unless set. */
  @property() name = '';
  /** Its tab cannot be chosen. */
  @property({ type: Boolean }) disabled = false;

  protected override updated(): void {
    (this.parentElement as Partial<KitElement> | null)?.requestUpdate?.();
  }
}

define('wf-tab-panel', WfTabPanel);
