import { defineService } from '@workfort/ui-vue';
import App from './App.vue';
import './style.css';

export { default as manifest } from '../manifest.json';

export const { mount, unmount } = defineService(App);
