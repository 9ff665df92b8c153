#!/usr/bin/env node
// Runs the CLI, on the pinned Node from our own dependencies when the host's is too old for it.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { pinnedNode } from './pinned-node.js';

const cli = new URL('../packages/cli/dist/main.js', import.meta.url);

function fail(message) {
  console.error(`workfort: ${message}`);
  process.exit(1);
}

function relaunch(node) {
  // The IPC channel closes if this launcher is killed outright, which tells the CLI not to outlive it.
  const child = spawn(node, [fileURLToPath(cli), ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
  });
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  for (const signal of signals) process.on(signal, () => child.kill(signal));
  child.on('error', (error) => fail(`could not start ${node}: ${error.message}`));
  child.on('exit', (code, signal) => {
    if (!signal) process.exit(code);
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  });
}

if (!existsSync(cli)) fail('this checkout is not built yet. Run `npm run build` in it.');

if (Number.parseInt(process.versions.node, 10) >= 24) {
  await import(cli);
} else {
  relaunch(
    pinnedNode() ??
      fail(
        `Node 24 or later is needed, and this is ${process.version}. Upgrade, or reinstall with optional dependencies.`,
      ),
  );
}
