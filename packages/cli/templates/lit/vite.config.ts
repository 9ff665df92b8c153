import { workfort } from '@workfort/vite';
import { defineConfig } from 'vite';
import manifest from './manifest.json' with { type: 'json' };

export default defineConfig({ plugins: [workfort({ ...manifest, shared: ['lit'] })] });
