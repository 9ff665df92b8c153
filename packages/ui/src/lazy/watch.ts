import { LAZY_ELEMENTS } from './registry.ts';

/**
 * The prototype of an element whose class is still downloading; the upgrade replaces it. React and Vue assign a value
 * as a property only if the element already has one of that name, and would turn an array into an attribute's text.
 */
const pending = {
  columns: undefined,
  options: undefined,
  rows: undefined,
  users: undefined,
  show(this: { open: boolean }): void {
    this.open = true;
  },
  hide(this: { open: boolean }): void {
    this.open = false;
  },
};

let observer: MutationObserver;

function loadIfLazy(element: Element): void {
  const tag = element.localName;
  if (!tag.startsWith('wf-') || !LAZY_ELEMENTS[tag] || customElements.get(tag)) return;
  Object.setPrototypeOf(element, pending);
  LAZY_ELEMENTS[tag]().catch((cause) => reportError(new Error(`<${tag}> could not be loaded.`, { cause })));
}

function scan(root: Element | Document | ShadowRoot): void {
  for (const element of [...(root instanceof Element ? [root] : []), ...root.querySelectorAll('*')]) {
    loadIfLazy(element);
    if (element.shadowRoot) watch(element.shadowRoot);
  }
}

function watch(root: Document | ShadowRoot): void {
  observer.observe(root, { childList: true, subtree: true });
  scan(root);
}

/** Loads each lazy element when its tag is first created, or first appears in the page or in an open shadow root. */
export function loadOnFirstUse(): void {
  observer = new MutationObserver((records) => {
    for (const { addedNodes } of records) for (const node of addedNodes) if (node instanceof Element) scan(node);
  });
  Object.setPrototypeOf(pending, HTMLElement.prototype);
  watch(document);
  // No event reports a new element, and a framework sets its properties before it is in the page.
  const create = document.createElement;
  document.createElement = function (this: Document, ...args: Parameters<typeof create>): HTMLElement {
    const element = create.apply(this, args);
    loadIfLazy(element);
    return element;
  };
}
