import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { define } from '../../lib/dom.ts';
import { closeButton, icon } from '../../lib/icons.ts';
import { PartsElement } from '../../lib/parts-element.ts';

/**
 * A passing message, written as its children. It waits while it has the pointer or the focus, then removes itself.
 * @tag wf-toast
 * @fires wf-dismiss - The user dismissed it. Cancel this to remove it yourself.
 * @fires wf-expire - Its time ran out. Cancel this to remove it yourself.
 */
export class WfToast extends PartsElement {
  /** The kind of news. */
  @property({ reflect: true }) variant: 'error' | 'warning' | 'info' | 'success' = 'info';
  /** Stays until it is dismissed. */
  @property({ type: Boolean }) sticky = false;
  /** Milliseconds until it leaves. */
  @property({ type: Number }) duration = 5000;

  #timer?: number;

  constructor() {
    super();
    for (const type of ['pointerenter', 'focusin']) this.addEventListener(type, () => clearTimeout(this.#timer));
    for (const type of ['pointerleave', 'focusout']) this.addEventListener(type, () => this.#countDown());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#countDown();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#timer);
  }

  #countDown(): void {
    clearTimeout(this.#timer);
    if (this.sticky || !this.isConnected || !(this.duration > 0 && this.duration < 2 ** 31)) return;
    this.#timer = setTimeout(() => {
      if (!this.matches(':hover, :focus-within')) this.#leave('wf-expire');
    }, this.duration);
  }

  #leave(why: 'wf-dismiss' | 'wf-expire'): void {
    if (this.emit(why)) this.remove();
  }

  protected render(): TemplateResult {
    return html`${icon(this.variant)}${closeButton('Dismiss', () => this.#leave('wf-dismiss'))}`;
  }

  protected override updated(changed: PropertyValues): void {
    this.role = this.variant === 'error' ? 'alert' : 'status';
    if (changed.has('sticky') || changed.has('duration')) this.#countDown();
  }
}

define('wf-toast', WfToast);
