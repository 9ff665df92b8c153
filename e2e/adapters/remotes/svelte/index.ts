import '@workfort/ui/style.css';
import { defineService } from '@workfort/ui-svelte';
import App from './App.svelte';

export { manifest } from '../common.ts';
export const { mount, unmount } = defineService(App);
