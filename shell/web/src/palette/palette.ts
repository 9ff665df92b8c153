import { html, nothing, render, type TemplateResult } from 'lit';
import { toast } from '../toasts.ts';
import { icon } from '../views/icons.ts';
import { allEntries, type Entry } from './entries.ts';
import { search } from './search.ts';

export const PALETTE_KEYS: string = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘K' : 'Ctrl K';

const MAX_SHOWN = 50;

const dialog = Object.assign(document.createElement('dialog'), {
  className: 'sh-palette',
  ariaLabel: 'Command palette',
});
let found: Entry[] = [];
let active = 0;

function close(): void {
  dialog.close();
  render(nothing, dialog);
}

async function run(entry: Entry | undefined): Promise<void> {
  if (!entry) return;
  close();
  try {
    await entry.run();
  } catch (error) {
    console.error(error);
    toast(`“${entry.label}” failed.`, 'error');
  }
}

function activate(index: number): void {
  active = (index + found.length) % found.length || 0;
  render(view(), dialog);
  dialog.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: 'nearest' });
}

function find(query: string): void {
  found = search(allEntries(), query).slice(0, MAX_SHOWN);
  activate(0);
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.isComposing) return;
  if (event.key === 'Enter') run(found[active]);
  else if (event.key === 'ArrowDown') activate(active + 1);
  else if (event.key === 'ArrowUp') activate(active - 1);
  else return;
  event.preventDefault();
}

function option(entry: Entry, index: number): TemplateResult {
  return html`<div id="sh-option-${index}" class="wf-menu-item" role="option" aria-selected=${index === active}
    @click=${() => run(entry)} @pointermove=${() => index !== active && activate(index)}>
    ${entry.symbol}<span class="sh-text">${entry.label}</span><small aria-hidden="true">${entry.group}</small>
  </div>`;
}

function view(): TemplateResult {
  const isEmpty = found.length === 0;
  return html`<div class="sh-palette-field">
      ${icon('search')}
      <input role="combobox" aria-label="Search services and commands" placeholder="Find a service or command"
        autocomplete="off" spellcheck="false" aria-autocomplete="list" aria-controls="sh-options"
        aria-expanded=${!isEmpty} aria-activedescendant=${isEmpty ? nothing : `sh-option-${active}`}
        @input=${({ target }: Event) => find((target as HTMLInputElement).value)} @keydown=${onKeyDown}>
      <kbd aria-hidden="true">Esc</kbd>
    </div>
    <div id="sh-options" role="listbox" aria-label="Results" ?hidden=${isEmpty}>${found.map(option)}</div>
    <div role="status">${isEmpty ? html`<p class="wf-empty">Nothing matches.</p>` : nothing}</div>`;
}

export function openPalette(): void {
  render(nothing, dialog);
  find('');
  dialog.showModal();
}

function isShortcut({ ctrlKey, metaKey, altKey, shiftKey, key, code }: KeyboardEvent): boolean {
  if (!(ctrlKey || metaKey) || altKey || shiftKey) return false;
  // A layout with no Latin letters has no K, so the key's position counts there.
  return /^[ -~]$/.test(key) ? key.toLowerCase() === 'k' : code === 'KeyK';
}

export function startPalette(): void {
  document.body.append(dialog);
  dialog.addEventListener('click', ({ target }) => target === dialog && close());
  dialog.addEventListener('close', () => dialog.open || close());
  addEventListener('keydown', (event) => {
    // An editor that uses the shortcut for links keeps it.
    if (!isShortcut(event) || event.defaultPrevented) return;
    event.preventDefault();
    if (dialog.open) close();
    else openPalette();
  });
}
