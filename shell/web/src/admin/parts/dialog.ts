import { html, nothing, render } from 'lit';
import { currentPath, navigate } from '../../router.ts';
import { subscribe } from '../../state.ts';
import { announce, submitWith, type Values } from './form.ts';

export interface FormDialog<Result> {
  title: string;
  /** What will happen. */
  text?: unknown;
  fields?: unknown;
  /** The label of the button that submits. */
  verb: string;
  destructive?: boolean;
  action(values: Values): Promise<Result>;
  /** What to say once it has worked. */
  done: string;
  /** The page to go to afterwards. */
  next?(result: Result): string;
  after?(result: Result): void;
}

/** Shows a modal dialog until the user, or the function that `content` is given, closes it. */
export function openDialog(title: string, content: (close: () => void) => unknown): void {
  const dialog = Object.assign(document.createElement('wf-dialog'), { className: 'ad-dialog', header: title });
  const body = document.createElement('div');
  const [page, path] = [document.querySelector('.ad-page'), currentPath()];
  // It must not outlive its page, which Back, the palette or a lost admin role can take away.
  const unsubscribe = subscribe(() => (currentPath() !== path || !page?.isConnected) && close());
  const close = (): void => {
    unsubscribe();
    dialog.remove();
  };
  dialog.addEventListener('wf-close', ({ target }) => target === dialog && close());
  render(content(close), body);
  dialog.append(body);
  // A stray click outside must not lose what was typed, or a key that is shown only once.
  document.body.append(Object.assign(dialog, { persistent: true, open: true }));
}

/** Asks for some fields, or with none just for a confirmation, and then makes a change. */
export function openForm<Result>(form: FormDialog<Result>): void {
  const { title, text, fields, verb, destructive, action, done, next, after } = form;
  openDialog(title, (close) => {
    const submit = submitWith(async (values) => {
      const result = await action(values);
      close();
      if (next) navigate(next(result));
      after?.(result);
      // After the page has moved on, so that what was just removed is not fetched again.
      setTimeout(() => announce(done));
    });
    return html`<form class="wf-stack" novalidate @submit=${submit}>
      ${text ? html`<p class="ad-text">${text}</p>` : nothing}${fields}
      <div slot="footer">
        <wf-button @click=${close}>Cancel</wf-button>
        <wf-button type="submit" variant="filled" color=${destructive ? 'error' : nothing}>${verb}</wf-button>
      </div>
    </form>`;
  });
}
