export { adapterBuild as default } from '@workfort/adapter-core/build';
