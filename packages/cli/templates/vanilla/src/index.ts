import { getAuthClient } from '@workfort/auth';
import type { ServiceProps } from '@workfort/ui';
import { type Board, type Task, tasksApi } from './api';
import './style.css';

export { default as manifest } from '../manifest.json';

/** Makes an element. Strings among the children stay text. */
function h(tag: string, attributes: Record<string, string>, ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** The shell calls this once, and keeps the node while the user is elsewhere. */
export default function App(props: ServiceProps): Node {
  const api = tasksApi(props.apiBase);
  const greeting = h('p', {}, `Hello, ${getAuthClient().getUser()?.displayName}`);
  const clear = h('wf-button', { hidden: '' }, 'Clear all');
  const banner = h('wf-banner', { variant: 'error', hidden: '' });
  const list = h('ul', {});
  const form = h(
    'form',
    {},
    h('wf-input', { name: 'title', label: 'New task', required: '' }),
    h('wf-button', { type: 'submit', variant: 'filled' }, 'Add'),
  ) as HTMLFormElement;

  function row(task: Task): HTMLElement {
    const done = h('wf-button', { variant: 'text' }, 'Done');
    done.addEventListener('click', () => show(api.remove(task.id)));
    return h('li', {}, h('span', {}, task.title, h('small', {}, task.author)), done);
  }

  async function show(request: Promise<Board>): Promise<boolean> {
    try {
      const { tasks, canClear } = await request;
      list.replaceChildren(...(tasks.length ? tasks.map(row) : [h('li', { class: 'empty' }, 'Nothing to do')]));
      clear.hidden = !canClear;
      banner.hidden = true;
      props.setBadge(tasks.length);
      return true;
    } catch (error) {
      banner.setAttribute('headline', (error as Error).message);
      banner.hidden = false;
      return false;
    }
  }

  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    if (await show(api.add(String(new FormData(form).get('title'))))) form.reset();
  });
  clear.addEventListener('click', () => show(api.clear()));
  show(api.load());

  const header = h('header', {}, h('div', {}, h('h2', {}, 'Tasks'), greeting), clear);
  return h('section', { class: 'tasks' }, header, banner, form, list);
}
