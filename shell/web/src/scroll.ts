// An element forgets how far it was scrolled when it leaves the document, which a kept remote's nodes do.

const scrolled = new Set<Element>();
const saved = new Map<string, [element: WeakRef<Element>, left: number, top: number][]>();

addEventListener(
  'scroll',
  ({ target }) => {
    if (!(target instanceof Element) || scrolled.has(target) || !target.closest('.sh-body')) return;
    for (const element of scrolled) if (!element.isConnected) scrolled.delete(element);
    scrolled.add(target);
  },
  { capture: true, passive: true },
);

/** Call it just before leaving a place. Only a service's positions are kept. */
export function saveScroll(service: string | undefined): void {
  if (service)
    saved.set(
      service,
      [...scrolled].map((it) => [new WeakRef(it), it.scrollLeft, it.scrollTop]),
    );
  scrolled.clear();
}

export function restoreScroll(service: string | undefined): void {
  document.querySelector('main')?.scrollTo(0, 0);
  for (const [element, left, top] of saved.get(service ?? '') ?? []) element.deref()?.scrollTo(left, top);
}
