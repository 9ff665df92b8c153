// The `mount` form. It never unsubscribes, as a careless remote would not.
import { getAuthClient } from '@workfort/auth';

export const manifest = { name: 'tasks', label: 'Tasks', route: '/tasks', minWidth: 480 };

const log = [];
window.tasks = { log };
document.head.append(Object.assign(document.createElement('style'), { textContent: 'button { word-spacing: 7px }' }));

export function mount(element, props) {
  Object.assign(window.tasks, { props, auth: getAuthClient() });
  log.push(`mount ${element.isConnected}`);
  element.innerHTML = `<p>Build ${BUILD}</p><p data-path></p><input aria-label="Task"><button>Load tasks</button>`;
  const input = element.querySelector('input');
  const show = () => {
    element.querySelector('[data-path]').textContent = `Tasks at ${props.path}`;
  };
  show();
  props.subscribe(show);
  props.guardLeave(() => input.value !== '' && 'This task is not saved.');
  props.registerCommands([
    { label: 'Show finished tasks', keywords: ['done'], run: () => props.navigate('/finished') },
  ]);
  element.querySelector('button').onclick = () => fetch(`${props.apiBase}/items`);
}

export function unmount(element) {
  log.push(`unmount ${element.isConnected}`);
  element.replaceChildren();
}

export function mountSidebar(element) {
  element.textContent = 'Tasks sidebar';
}

export function unmountSidebar(element) {
  element.replaceChildren();
}
