import '@workfort/ui/style.css';
import { defineService } from '@workfort/ui-vue';
import { manifestOf } from '../common.ts';
import App from './App.vue';

export const manifest = manifestOf('vue');
export const { mount, unmount } = defineService(App);
