import { define } from '../../lib/dom.ts';
import { KitElement } from '../../lib/element.ts';

/**
 * A box that scrolls, by keyboard too. Give it a height, or put it in a flex or grid layout.
 * @tag wf-scroll-area
 */
export class WfScrollArea extends KitElement {
  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.hasAttribute('tabindex')) this.tabIndex = 0;
  }
}

define('wf-scroll-area', WfScrollArea);
