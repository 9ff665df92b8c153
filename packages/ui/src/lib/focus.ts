/** The focused element, looking into open shadow roots. */
export function deepActiveElement(): HTMLElement | null {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active as HTMLElement | null;
}

/** What Tab can reach inside `root`, in document order, looking into open shadow roots. */
export function tabStops(root: ParentNode): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>('*')].flatMap((element) => {
    const focusable = element.tabIndex >= 0 || element.matches('[contenteditable]:not([contenteditable="false"])');
    const reachable =
      focusable &&
      !element.matches(':disabled, a:not([href], [tabindex]), [inert], [inert] *') &&
      element.checkVisibility({ visibilityProperty: true });
    return [...(reachable ? [element] : []), ...(element.shadowRoot ? tabStops(element.shadowRoot) : [])];
  });
}
