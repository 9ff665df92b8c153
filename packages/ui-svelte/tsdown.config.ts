import { adapterBuild } from '@workfort/adapter-core/build';

// Compiled Svelte suits only the release that compiled it, so the remote's own build compiles the boundary.
export default { ...adapterBuild, entry: ['src/index.ts', 'src/uncompiled.ts'], copy: ['src/Boundary.svelte'] };
