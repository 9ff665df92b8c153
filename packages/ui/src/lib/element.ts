import { ReactiveElement } from 'lit';
import type { KitEventDetails } from '../types.ts';
import { adoptKitStyles } from './shadow-styles.ts';

/** An element in light DOM that adds behaviour and attributes to itself, and no nodes. */
export class KitElement extends ReactiveElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const root = this.getRootNode();
    if (root instanceof ShadowRoot) adoptKitStyles(root);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    // Vue and Svelte write `open="false"` on an element that is not defined yet.
    const isFlag = (this.constructor as typeof KitElement).elementProperties.get(name)?.type === Boolean;
    if (isFlag && value === 'false') this.removeAttribute(name);
    else super.attributeChangedCallback(name, old, value);
  }

  /** Returns false if a listener called `preventDefault()`. */
  protected emit<Name extends keyof KitEventDetails>(name: Name, detail?: KitEventDetails[Name]): boolean {
    return this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true, cancelable: true }));
  }
}
