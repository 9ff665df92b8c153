import type { WfInput } from '@workfort/ui';
import { ApiError } from '../../api.ts';
import { toast } from '../../toasts.ts';
import { refresh } from './data.ts';

/** A form's fields by name. A checkbox that is not ticked is absent. */
export type Values = Record<string, string>;

/** Only what the user has edited, so that saving does not undo what another admin has changed meanwhile. */
export function changedFrom(before: object, values: Values): Values {
  const old = new Map(Object.entries(before));
  return Object.fromEntries(Object.entries(values).filter(([name, value]) => value !== String(old.get(name) ?? '')));
}

function fieldsOf(form: HTMLFormElement): WfInput[] {
  return [...form.querySelectorAll<WfInput>('wf-input, wf-select, wf-combobox, wf-checkbox')];
}

/** Puts each message beside its field, and any other at the top of the form. */
function showErrors(form: HTMLFormElement, byField: Record<string, string>, otherwise = ''): void {
  const fields = fieldsOf(form);
  for (const field of fields) field.error = byField[field.name] ?? '';
  form.querySelector('.ad-form-error')?.remove();
  const first = fields.find(({ error }) => error);
  first?.closest('details')?.setAttribute('open', '');
  first?.focus();
  if (first || !otherwise) return;
  const banner = document.createElement('wf-banner');
  form.prepend(Object.assign(banner, { className: 'ad-form-error', variant: 'error', headline: otherwise }));
}

function clearError({ target }: Event): void {
  for (const field of fieldsOf((target as Element).closest('form') as HTMLFormElement)) {
    if (field.contains(target as Element)) field.error = '';
  }
}

/** The submit handler of a `<form novalidate>`. If `action` is refused, the form says why and keeps what was typed. */
export function submitWith(action: (values: Values, form: HTMLFormElement) => Promise<unknown>): EventListener {
  return async (event) => {
    event.preventDefault();
    const form = event.currentTarget as HTMLFormElement;
    const button = form.querySelector<HTMLElementTagNameMap['wf-button']>('wf-button[type="submit"]');
    if (!button || button.loading) return;
    form.addEventListener('input', clearError);
    const invalid = fieldsOf(form).filter(({ validity }) => validity?.valid === false);
    showErrors(form, Object.fromEntries(invalid.map(({ name, validationMessage }) => [name, validationMessage])));
    if (invalid.length > 0) return;
    button.loading = true;
    try {
      await action(Object.fromEntries(new FormData(form)) as Values, form);
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      showErrors(form, error.fields ?? {}, error.message);
    } finally {
      button.loading = false;
    }
  };
}

/** Says that a change was made, and shows its effects. */
export async function announce(message: string): Promise<void> {
  toast(message, 'success');
  await refresh();
  // The button that began the change may go with its row, once the tables have drawn.
  setTimeout(() => {
    if (document.activeElement === document.body) document.querySelector('main')?.focus({ preventScroll: true });
  });
}

/** Reports on a change that needs neither a form nor a confirmation. */
export function attempt(change: Promise<unknown>, message: string): Promise<void> {
  return change.then(
    () => announce(message),
    (error: Error) => toast(error.message, 'error'),
  );
}
