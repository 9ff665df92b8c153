import { defineService } from '@workfort/ui-svelte';
import App from './App.svelte';
import './style.css';

export { default as manifest } from '../manifest.json';

export const { mount, unmount } = defineService(App);
