import { adapterBuild } from '@workfort/adapter-core/build';

// A build of its own and not a re-export, so that it installs without the other name.
export default { ...adapterBuild, entry: '../ui-solid/src/index.ts', tsconfig: '../ui-solid/tsconfig.json' };
