import vue from '@vitejs/plugin-vue';
import { workfort } from '@workfort/vite';
import { defineConfig } from 'vite';
import manifest from './manifest.json' with { type: 'json' };

export default defineConfig({
  plugins: [
    vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('wf-') } } }),
    workfort(manifest),
  ],
});
