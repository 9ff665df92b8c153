import react from '@vitejs/plugin-react';
import { workfort } from '@workfort/vite';
import { defineConfig } from 'vite';
import manifest from './manifest.json' with { type: 'json' };

export default defineConfig({ plugins: [react(), workfort(manifest)] });
