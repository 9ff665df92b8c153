import { nothing, type PropertyValues, render } from 'lit';
import { KitElement } from './element.ts';

/**
 * An element that draws parts of its own (a heading, an input) beside its author's children. The parts live in one
 * box-less first child, so that they come first for keyboards and screen readers, and whatever a framework appends,
 * reorders or clears lies after them. While `render` returns `nothing`, that child is absent.
 */
export abstract class PartsElement extends KitElement {
  protected readonly parts: HTMLElement = Object.assign(document.createElement('span'), { className: 'wf-parts' });

  #hasParts = false;

  constructor() {
    super();
    new MutationObserver(() => this.childrenChanged()).observe(this, { childList: true });
  }

  protected abstract render(): unknown;

  /**
   * Solid and React rewrite `firstChild` in the belief that it is theirs.
   * @internal
   */
  override get firstChild(): ChildNode | null {
    const first = super.firstChild;
    return first === this.parts ? first.nextSibling : first;
  }

  /** @internal */
  override get textContent(): string {
    return super.textContent;
  }

  // Frameworks empty a list this way. Taking the parts out, even for a moment, would drop the focus in them.
  override set textContent(text: string | null) {
    for (const node of [...this.childNodes]) if (node !== this.parts) node.remove();
    if (text != null && text !== '') this.append(text);
  }

  protected childrenChanged(): void {
    if (this.hasUpdated) this.#placeParts();
  }

  protected override update(changed: PropertyValues): void {
    const content = this.render();
    super.update(changed);
    this.#hasParts = content !== nothing;
    this.#placeParts();
    render(content, this.parts, { host: this });
  }

  #placeParts(): void {
    const { parts } = this;
    if (this.#hasParts && super.firstChild === parts) return;
    // A clone, or markup read from `innerHTML`, arrives with a dead copy of them.
    for (const child of this.querySelectorAll(':scope > .wf-parts')) if (child !== parts) child.remove();
    if (!this.#hasParts) parts.remove();
    // Unlike `prepend`, this keeps the focus.
    else if (parts.isConnected && this.moveBefore) this.moveBefore(parts, super.firstChild);
    else this.prepend(parts);
  }
}
