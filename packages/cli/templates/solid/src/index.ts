import { defineService } from '@workfort/ui-solid';
import App from './App';
import './style.css';

export { default as manifest } from '../manifest.json';

export const { mount, unmount } = defineService(App);
