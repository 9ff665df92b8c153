import { property } from 'lit/decorators.js';
import { define, setAttributes } from '../../lib/dom.ts';
import { KitElement } from '../../lib/element.ts';
import { tabStops } from '../../lib/focus.ts';
import { itemForKey } from '../../lib/keys.ts';
import { follow, type Placement } from '../../lib/position.ts';

/**
 * A box that a trigger opens, and that Escape, a click elsewhere or tabbing away closes. With `role="menu"`, the arrow
 * keys move between its `menuitem`s, and choosing one closes it.
 * @tag wf-popover
 * @fires wf-toggle - The user opened or closed it: `{open}`.
 */
export class WfPopover extends KitElement {
  /** The id of its trigger; the element just before it unless set. */
  @property() for = '';
  /** Whether it is showing. */
  @property({ type: Boolean, reflect: true }) open = false;
  /** `top` or `bottom`, alone or with `-start` or `-end`. It changes sides when there is no room. */
  @property() placement: Placement = 'bottom-start';
  /** The accessible name. */
  @property() label = '';

  #listening?: AbortController;
  #unfollow?: () => void;
  /** A press on the trigger closes a native popover before the click arrives, which must not open it again. */
  #openAtPress = false;
  /** The browser has begun to close it, and objects to being asked again meanwhile. */
  #isClosing = false;

  constructor() {
    super();
    this.addEventListener('beforetoggle', (event) => {
      const open = (event as ToggleEvent).newState === 'open';
      if (event.target !== this) return;
      this.#isClosing = this.open && !open;
      this.#toggledByUser(open);
    });
    this.addEventListener('keydown', (event) => {
      const items = this.#menuItems;
      if (items.length > 0) itemForKey(event, items, event.target as HTMLElement)?.focus();
    });
    this.addEventListener('click', ({ target }) => {
      if (this.#menuItems.some((item) => item.contains(target as Node))) this.#toggledByUser(false);
    });
    this.addEventListener('focusout', ({ relatedTarget }) => {
      const next = relatedTarget as Node | null;
      if (next && !this.contains(next) && !this.#trigger?.contains(next)) this.#toggledByUser(false);
    });
  }

  /** Opens it. */
  show(): void {
    this.open = true;
  }

  /** Closes it, with no event. */
  hide(): void {
    this.open = false;
  }

  get #trigger(): Element | null {
    if (!this.for) return this.previousElementSibling;
    return (this.getRootNode() as ParentNode).querySelector(`#${CSS.escape(this.for)}`);
  }

  get #menuItems(): HTMLElement[] {
    return [...this.querySelectorAll<HTMLElement>('[role^="menuitem"]:not(:disabled, [hidden])')];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.role ??= 'dialog';
    setAttributes(this, { popover: 'auto', tabindex: -1 });
    this.#listening = new AbortController();
    // On the root, since a framework may replace the trigger at any time.
    const onTrigger = (type: string, listener: (event: Event) => void): void =>
      this.getRootNode().addEventListener(
        type,
        (event) => event.composedPath().includes(this.#trigger as Element) && listener(event),
        { capture: true, signal: this.#listening?.signal },
      );
    onTrigger('pointerdown', () => {
      this.#openAtPress = this.open;
    });
    onTrigger('click', (event) =>
      this.#toggledByUser(!((event as UIEvent).detail > 0 ? this.#openAtPress : this.open)),
    );
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening?.abort();
    this.#unfollow?.();
  }

  #toggledByUser(open: boolean): void {
    if (open === this.open) return;
    this.open = open;
    this.emit('wf-toggle', { open });
  }

  protected override updated(): void {
    this.#unfollow?.();
    if (!this.isConnected) return;
    const trigger = this.#trigger;
    if (this.label) this.ariaLabel = this.label;
    if (trigger) {
      setAttributes(trigger, {
        'aria-expanded': String(this.open),
        'aria-haspopup': this.role === 'menu' ? 'menu' : 'dialog',
      });
    }
    const changing = this.open !== this.matches(':popover-open');
    if (changing && !this.#isClosing) this.togglePopover(this.open);
    this.#isClosing = false;
    if (this.open && trigger) this.#unfollow = follow(this, trigger, this.placement);
    if (this.open && changing && !this.matches(':focus-within'))
      (this.#menuItems[0] ?? tabStops(this)[0] ?? this).focus();
  }
}

define('wf-popover', WfPopover);
