import type { ServiceProps } from '@workfort/ui';
import { App } from './app';
import './style.css';

export { default as manifest } from '../manifest.json';

// Every service of a fort shares one page, so the tag carries this one's name.
customElements.define('app-my-service', App);

/** The shell calls this once, and keeps the node while the user is elsewhere. */
export default function create(props: ServiceProps): Node {
  return new App(props);
}
