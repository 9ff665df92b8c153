// Remotes share the document, so the shell works out from addresses and stack traces what each has put into it.
import { base } from '../boot.ts';

type StyleElement = HTMLLinkElement | HTMLStyleElement;

const IN_MOUNT = new RegExp(`${base}/api/([^/]+)/`);
const OFF = 'not all';

const styles = new Map<StyleElement, { owner: string; media: string }>();
const styleAuthors = new WeakMap<Node, string>();
const elementAuthors = new Set<string>();
let shown: string | undefined;

/** The service whose mount an address, a message or a stack trace names first. */
export function serviceNamedIn(text: string | undefined): string | undefined {
  return text?.match(IN_MOUNT)?.[1];
}

function callingService(): string | undefined {
  return serviceNamedIn(new Error().stack);
}

function ownerOf(node: Node): string | undefined {
  const linked = node instanceof HTMLLinkElement && node.rel === 'stylesheet' ? serviceNamedIn(node.href) : undefined;
  return linked ?? styleAuthors.get(node);
}

/** Switches on one service's styles, and switches off those of every other. */
export function showStylesOf(service: string | undefined): void {
  shown = service;
  for (const [element, { owner, media }] of styles) {
    const wanted = owner === shown ? media : OFF;
    if (!element.isConnected) styles.delete(element);
    else if (element.media !== wanted) element.media = wanted;
  }
}

export function removeStylesOf(service: string): void {
  for (const [element, { owner }] of styles) if (owner === service) element.remove();
}

/** Custom elements cannot be defined twice, so another copy of such a remote needs a fresh page. */
export function hasDefinedElements(service: string): boolean {
  return elementAuthors.has(service);
}

export function trackFootprints(): void {
  const { createElement } = Document.prototype;
  document.createElement = function (this: Document, tag: string, options?: ElementCreationOptions) {
    const element = createElement.call(this, tag, options);
    const author = tag === 'style' && callingService();
    if (author) styleAuthors.set(element, author);
    return element;
  } as typeof createElement;

  const define = customElements.define.bind(customElements);
  customElements.define = (tag, element, options) => {
    const author = callingService();
    if (author) elementAuthors.add(author);
    define(tag, element, options);
  };

  new MutationObserver((records) => {
    for (const node of records.flatMap(({ addedNodes }) => [...addedNodes]) as StyleElement[]) {
      const owner = ownerOf(node);
      if (owner && !styles.has(node)) styles.set(node, { owner, media: node.media });
    }
    showStylesOf(shown);
  }).observe(document.head, { childList: true });
}
