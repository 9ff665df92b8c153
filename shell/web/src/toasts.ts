import { html, nothing, render } from 'lit';

const MAX_TOASTS = 4;
const LONG_MS = 9000;

export interface Toast {
  variant: 'success' | 'error' | 'info' | 'warning';
  title: string;
  body?: string;
  /** Makes the title a button. */
  open?(): void;
}

const container = document.createElement('wf-toast-container');
container.className = 'sh-toasts';
// Over the navigation, since the other corners hold a service's own buttons and message boxes.
container.position = 'bottom-left';
document.body.append(container);

export function showToast({ variant, title, body, open }: Toast): Element {
  const element = Object.assign(document.createElement('wf-toast'), { variant });
  if (variant === 'error' || open) element.duration = LONG_MS;
  const content = Object.assign(document.createElement('div'), { className: 'sh-toast' });
  const onClick = (): void => {
    element.remove();
    open?.();
  };
  render(
    html`${open ? html`<button @click=${onClick}>${title}</button>` : html`<span>${title}</span>`}
      ${body ? html`<p>${body}</p>` : nothing}`,
    content,
  );
  element.append(content);
  container.append(element);
  if (container.children.length > MAX_TOASTS) container.firstElementChild?.remove();
  return element;
}

/** Says briefly how an action went. */
export function toast(title: string, variant: Toast['variant'] = 'info'): void {
  showToast({ variant, title });
}
