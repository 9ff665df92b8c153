import { defineService } from '@workfort/ui-solid';
import { App } from './App.tsx';

export { manifest } from '../common.ts';
export const { mount, unmount } = defineService(App);
