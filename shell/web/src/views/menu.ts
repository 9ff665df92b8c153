import { html, type TemplateResult } from 'lit';

function itemsOf(menu: Element): HTMLElement[] {
  return [...menu.querySelectorAll<HTMLElement>('a, button, summary, input')].filter((item) => item.checkVisibility());
}

function onKeyDown(event: KeyboardEvent): void {
  const items = itemsOf(event.currentTarget as Element);
  const at = items.indexOf(event.target as HTMLElement);
  const next = { ArrowDown: (at + 1) % items.length, ArrowUp: Math.max(at, 0) - 1, Home: 0, End: -1 }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  items.at(next)?.focus();
}

function onToggle({ target, currentTarget, newState }: ToggleEvent): void {
  const menu = currentTarget as HTMLElement;
  if (target === menu && newState === 'open') (itemsOf(menu)[0] ?? menu).focus();
}

function onClick({ target, currentTarget }: MouseEvent): void {
  if ((target as Element).closest('a, .wf-menu-item')) (currentTarget as HTMLElement).hidePopover();
}

function onFocusOut({ relatedTarget, currentTarget }: FocusEvent): void {
  const menu = currentTarget as HTMLElement;
  const isOpener = (relatedTarget as HTMLButtonElement | null)?.popoverTargetElement === menu;
  if (relatedTarget && !isOpener && !menu.contains(relatedTarget as Node)) menu.hidePopover();
}

/** A popover for the button whose `popovertarget` is `id`. The browser dismisses it and returns the focus. */
export function menu(id: string, label: string, content: unknown): TemplateResult {
  return html`<div id=${id} class="sh-menu" popover role="group" aria-label=${label} tabindex="-1"
    @keydown=${onKeyDown} @toggle=${onToggle} @click=${onClick} @focusout=${onFocusOut}>${content}</div>`;
}
