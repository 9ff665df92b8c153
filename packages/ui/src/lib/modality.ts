// `<dialog>` can only make its own descendants modal, and an author's children may not be moved into one. So a modal
// element is a popover, and this does the rest of what `showModal()` would.
import { deepActiveElement, tabStops } from './focus.ts';

interface Modal {
  element: HTMLElement;
  dismiss(by: 'escape' | 'backdrop'): void;
}

const stack: Modal[] = [];
let madeInert: HTMLElement[] = [];
let pressedBackdrop = false;

function ancestry(node: Node): Node[] {
  const parent = node instanceof ShadowRoot ? node.host : node.parentNode;
  return parent ? [node, ...ancestry(parent)] : [node];
}

function shutOut(element: Element): void {
  if (!(element instanceof HTMLElement) || element.inert || element.matches('head, dialog, wf-toast-container')) return;
  if (element.querySelector('wf-toast-container')) {
    for (const child of element.children) shutOut(child);
  } else {
    element.inert = true;
    madeInert.push(element);
  }
}

function isolateTopmost(): void {
  for (const element of madeInert) element.inert = false;
  madeInert = [];
  const top = stack.at(-1);
  for (const node of top ? ancestry(top.element) : []) {
    for (const sibling of node.parentNode?.children ?? []) if (sibling !== node) shutOut(sibling);
  }
}

/** The modal that an event is for: none while a native dialog is open above it. */
function modalFor(event: Event): Modal | undefined {
  const top = stack.at(-1);
  const native = event.composedPath().find((node) => node instanceof HTMLDialogElement);
  return top && (!native || native.contains(top.element)) ? top : undefined;
}

/** Everything else is inert, so a press on the backdrop lands on an ancestor. */
function isOnBackdrop(event: Event): boolean {
  const element = modalFor(event)?.element;
  const target = event.composedPath()[0] as Node;
  return element !== undefined && target !== element && ancestry(element).includes(target);
}

function keepTabInside(event: KeyboardEvent, element: HTMLElement): void {
  const stops = tabStops(element);
  if (event.shiftKey) stops.reverse();
  const active = deepActiveElement();
  if (active !== stops.at(-1) && !(active === element && event.shiftKey)) return;
  event.preventDefault();
  stops[0]?.focus();
}

function onKeydown(event: KeyboardEvent): void {
  const modal = modalFor(event);
  if (!modal || event.defaultPrevented || event.isComposing) return;
  if (event.key === 'Tab') keepTabInside(event, modal.element);
  if (event.key === 'Escape' && !modal.element.querySelector('[popover="auto"]:popover-open')) {
    event.preventDefault();
    modal.dismiss('escape');
  }
}

/** A drag that starts inside, as when selecting text, also ends in a click on an ancestor. */
function onPointerdown(event: Event): void {
  pressedBackdrop = isOnBackdrop(event);
}

function onClick(event: Event): void {
  if (!pressedBackdrop || !isOnBackdrop(event)) return;
  event.stopPropagation();
  stack.at(-1)?.dismiss('backdrop');
}

/** Shows the element above an inert page. Returns a function that undoes that and gives the focus back. */
export function showModal(modal: Modal): () => void {
  const opener = deepActiveElement();
  window.addEventListener('keydown', onKeydown);
  window.addEventListener('pointerdown', onPointerdown, true);
  window.addEventListener('click', onClick, true);
  modal.element.popover = 'manual';
  stack.push(modal);
  isolateTopmost();
  modal.element.togglePopover(true);
  return () => {
    const wasTopmost = stack.at(-1) === modal;
    stack.splice(stack.indexOf(modal), 1);
    if (modal.element.isConnected) modal.element.togglePopover(false);
    isolateTopmost();
    if (wasTopmost) opener?.focus();
  };
}
