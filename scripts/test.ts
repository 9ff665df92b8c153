// Every check, in the order of how quickly it fails. With arguments (lint, types, unit, browser), only those.
import { spawnSync } from 'node:child_process';
import { existsSync, globSync } from 'node:fs';
import { join } from 'node:path';
import { ensureChromium, findProgram, installPackages } from './system-packages.ts';
import { root, workspacePackages } from './workspace.ts';

function run(command: string, ...args: string[]): void {
  const { status } = spawnSync(command, args, { cwd: root, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

function installTestPeers(): void {
  const present = {
    postgresql: globSync('/usr/lib/postgresql/*/bin/initdb').length > 0 || findProgram('initdb'),
    'nginx-light': findProgram('nginx'),
    openssl: findProgram('openssl'),
    zsh: findProgram('zsh'),
    fish: findProgram('fish'),
    'python3-jwt': spawnSync('/usr/bin/python3', ['-c', 'import jwt']).status === 0,
    'python3-cryptography': spawnSync('/usr/bin/python3', ['-c', 'import cryptography']).status === 0,
  };
  installPackages(Object.entries(present).flatMap(([name, found]) => (found ? [] : name)));
}

const steps: Record<string, () => void> = {
  lint: () => run('biome', 'check', '--error-on-warnings', '.'),
  types() {
    const projects = [root, ...workspacePackages().map(({ dir }) => dir)];
    for (const dir of projects.filter((dir) => existsSync(join(dir, 'tsconfig.json')))) run('tsc', '-p', dir);
  },
  unit() {
    installTestPeers();
    run('vitest', 'run');
  },
  browser() {
    installTestPeers();
    const chromium = ensureChromium();
    if (chromium) process.env.CHROMIUM_PATH = chromium;
    run('playwright', 'test', '--config', 'e2e/playwright.config.ts');
  },
};

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(steps)) {
  const step = steps[name];
  if (!step) throw new Error(`Unknown check "${name}". Choose from: ${Object.keys(steps).join(', ')}.`);
  console.log(`\n== ${name}`);
  step();
}
