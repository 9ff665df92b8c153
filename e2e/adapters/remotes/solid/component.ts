export { manifest } from '../common.ts';
export { App as default } from './App.tsx';
