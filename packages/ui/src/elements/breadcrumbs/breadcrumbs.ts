import { property } from 'lit/decorators.js';
import { define, setAttributes } from '../../lib/dom.ts';
import { KitElement } from '../../lib/element.ts';

/**
 * The way to the current page. Each child is one step, usually a link; the last is marked as the current page.
 * @tag wf-breadcrumbs
 */
export class WfBreadcrumbs extends KitElement {
  /** The name of the navigation landmark. */
  @property() label = 'Breadcrumb';

  constructor() {
    super();
    new MutationObserver(() => this.requestUpdate()).observe(this, { childList: true });
  }

  protected override updated(): void {
    setAttributes(this, { role: 'navigation', 'aria-label': this.label });
    for (const step of this.children) setAttributes(step, { 'aria-current': step === this.lastElementChild && 'page' });
  }
}

define('wf-breadcrumbs', WfBreadcrumbs);
