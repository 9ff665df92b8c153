import '@workfort/ui/style.css';
import { defineService } from '@workfort/ui-vue';
import App from './App.vue';

export { manifest } from '../common.ts';
export const { mount, unmount } = defineService(App);
