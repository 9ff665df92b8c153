import '@workfort/ui/style.css';
import { defineService } from '@workfort/ui-svelte';
import { manifestOf } from '../common.ts';
import App from './App.svelte';

export const manifest = manifestOf('svelte');
export const { mount, unmount } = defineService(App);
