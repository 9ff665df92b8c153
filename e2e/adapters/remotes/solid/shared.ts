import { manifestOf } from '../common.ts';

export { App as default } from './App.tsx';
export const manifest = manifestOf('solid-shared');
