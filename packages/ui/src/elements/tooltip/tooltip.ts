import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { define, uniqueId } from '../../lib/dom.ts';
import { PartsElement } from '../../lib/parts-element.ts';
import { follow, type Placement } from '../../lib/position.ts';

const HOVER_DELAY_MS = 350;
/** Long enough for the pointer to cross the gap to the tip. */
const LEAVE_DELAY_MS = 120;

/**
 * Describes its child while that has the pointer or the keyboard focus. Escape hides it.
 * @tag wf-tooltip
 */
export class WfTooltip extends PartsElement {
  /** The description. */
  @property() text = '';
  /** `top` or `bottom`, alone or with `-start` or `-end`. It changes sides when there is no room. */
  @property() placement: Placement = 'top';

  readonly #id = uniqueId();
  #timer?: number;
  #unfollow?: () => void;

  constructor() {
    super();
    const after = (delay: number, shown: boolean): void => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#toggle(shown), delay);
    };
    this.addEventListener('pointerenter', () => after(HOVER_DELAY_MS, true));
    this.addEventListener('pointerleave', () => after(LEAVE_DELAY_MS, false));
    this.addEventListener('focusin', ({ target }) => this.#toggle((target as Element).matches(':focus-visible')));
    for (const type of ['focusout', 'click']) this.addEventListener(type, () => this.#toggle(false));
  }

  get #subject(): Element | null {
    return this.querySelector(':scope > :not(.wf-parts)');
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#toggle(false);
  }

  protected override childrenChanged(): void {
    this.requestUpdate();
  }

  readonly #hideOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    this.#toggle(false);
  };

  #toggle(shown: boolean): void {
    clearTimeout(this.#timer);
    this.#unfollow?.();
    window.removeEventListener('keydown', this.#hideOnEscape, true);
    const tip = this.parts.firstElementChild as HTMLElement | null;
    if (!tip?.isConnected || !tip.togglePopover(shown && Boolean(this.text))) return;
    this.#unfollow = follow(tip, this.#subject ?? this, this.placement);
    window.addEventListener('keydown', this.#hideOnEscape, true);
  }

  protected render(): TemplateResult {
    return html`<span class="wf-tip" id=${this.#id} role="tooltip" popover="manual">${this.text}</span>`;
  }

  protected override updated(): void {
    const ids = new Set(this.#subject?.getAttribute('aria-describedby')?.split(' ')).add(this.#id);
    this.#subject?.setAttribute('aria-describedby', [...ids].join(' '));
  }
}

define('wf-tooltip', WfTooltip);
