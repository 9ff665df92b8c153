// A remote in the `default` form: each export is called once, and the shell keeps the node that it returns.
import '@workfort/ui';
import './notes.css';
import type { ServiceProps } from '@workfort/ui';
import { html, render } from 'lit';
import { editor } from './editor.ts';
import { sidebar } from './sidebar.ts';
import { NotesStore } from './store.ts';

export { manifest } from '../shared.ts';

// Plain templates and no custom elements: a tag can be defined only once, which would stop a new build being swapped in.
const page = Object.assign(document.createElement('div'), { className: 'notes-page' });
const side = document.createElement('div');
const header = document.createElement('div');

export default function Notes(props: ServiceProps): Node {
  const store = new NotesStore(props);
  const draw = (): void => {
    render(editor(store), page);
    render(sidebar(store), side);
  };
  store.addEventListener('change', draw);
  draw();

  const startNote = (): void => {
    store.open();
    requestAnimationFrame(() => page.querySelector('input')?.focus());
  };
  render(html`<wf-button @wf-click=${startNote}>New note</wf-button>`, header);
  props.registerCommands([{ id: 'new-note', label: 'New note', keywords: ['write', 'add'], run: startNote }]);
  return page;
}

export const SidebarContent = (): Node => side;

export const HeaderActions = (): Node => header;
