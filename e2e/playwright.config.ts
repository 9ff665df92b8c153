import { defineConfig } from '@playwright/test';
import { findProgram } from '../scripts/system-packages.ts';

export default defineConfig({
  testMatch: '**/*.spec.ts',
  outputDir: '../test-results',
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    launchOptions: {
      executablePath: process.env.CHROMIUM_PATH || findProgram('chromium', 'chromium-browser'),
      args: ['--disable-gpu', '--disable-quic'],
    },
  },
});
