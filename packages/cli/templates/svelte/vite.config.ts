import { svelte } from '@sveltejs/vite-plugin-svelte';
import { workfort } from '@workfort/vite';
import { defineConfig } from 'vite';
import manifest from './manifest.json' with { type: 'json' };

export default defineConfig({ plugins: [svelte({ configFile: false }), workfort(manifest)] });
