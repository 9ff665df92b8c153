import { property } from 'lit/decorators.js';
import { define } from '../../lib/dom.ts';
import { KitElement } from '../../lib/element.ts';

/**
 * Stacks `wf-toast`s in a corner of the window, above dialogs.
 * @tag wf-toast-container
 */
export class WfToastContainer extends KitElement {
  /** The corner. */
  @property({ reflect: true }) position: 'top-right' | 'top-left' | 'bottom-right' | 'bottom-left' = 'top-right';

  constructor() {
    super();
    new MutationObserver(() => this.#raise()).observe(this, { childList: true });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.popover = 'manual';
    this.ariaLive = 'polite';
    this.#raise();
  }

  /**
   * React throws if it removes a toast that has already removed itself.
   * @internal
   */
  override removeChild<T extends Node>(child: T): T {
    return child.parentNode ? super.removeChild(child) : child;
  }

  /**
   * Nor may such a toast fail as the place to insert the next one.
   * @internal
   */
  override insertBefore<T extends Node>(node: T, next: Node | null): T {
    return super.insertBefore(node, next?.parentNode ? next : null);
  }

  /** The top layer stacks in the order of showing, so this goes above a dialog that has opened since. */
  #raise(): void {
    if (!this.isConnected || this.matches(':focus-within')) return;
    this.togglePopover(false);
    this.togglePopover(true);
  }
}

define('wf-toast-container', WfToastContainer);
