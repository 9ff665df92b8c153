// The `default` form, with a style sheet, images and a lazy chunk.
import '@workfort/ui/style.css';
import '@workfort/ui';
import './style.css';
import { getAuthClient } from '@workfort/auth';
import picture from './picture.png';

export const manifest = { name: 'plain', label: 'Plain', route: '/plain' };

function element(html) {
  return Object.assign(document.createElement('div'), { innerHTML: html });
}

export default function Plain(props) {
  window.plain = { props, auth: getAuthClient(), calls: (window.plain?.calls ?? 0) + 1 };
  const root = element(`
    <wf-panel label="Plain remote">
      <p>Hello, <span data-name></span></p>
      <p data-state></p>
      <input aria-label="Draft">
      <button>Show more</button>
      <section></section>
    </wf-panel>`);
  const show = () => {
    root.querySelector('[data-state]').textContent = `at ${props.path}, ${props.connected ? 'connected' : 'cut off'}`;
  };
  show();
  props.subscribe(show);
  root.querySelector('[data-name]').textContent = getAuthClient().getUser().displayName;
  root.querySelector('button').onclick = async () => {
    (await import('./more.js')).showMore(root.querySelector('section'), picture);
  };
  return root;
}

export const SidebarContent = () => element('<p>Plain sidebar</p>');
export const HeaderActions = () => element('<wf-button size="sm">Plain action</wf-button>');
