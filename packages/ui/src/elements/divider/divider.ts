import { define } from '../../lib/dom.ts';
import { KitElement } from '../../lib/element.ts';

/**
 * A line between groups.
 * @tag wf-divider
 */
export class WfDivider extends KitElement {
  override connectedCallback(): void {
    super.connectedCallback();
    // A list may hold only items.
    this.role ??= this.parentElement?.localName === 'wf-list' ? 'none' : 'separator';
  }
}

define('wf-divider', WfDivider);
