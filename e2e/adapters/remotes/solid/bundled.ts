import { defineService } from '@workfort/ui-solid';
import { manifestOf } from '../common.ts';
import { App } from './App.tsx';

export const manifest = manifestOf('solid');
export const { mount, unmount } = defineService(App);
