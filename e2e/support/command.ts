import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

const main = fileURLToPath(new URL('../../packages/cli/dist/main.js', import.meta.url));

/** Starts the built `workfort`. `output` grows as it prints, and `ended` gives it with the exit code. */
export function startCommand(args, { cwd, env, input = '' } = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('WORKFORT_'));
  const child = spawn(process.execPath, [main, ...args], { cwd, env: { ...Object.fromEntries(inherited), ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  child.stdin.on('error', () => {}).end(input);
  return { child, output, ended: once(child, 'close').then(([code]) => ({ code, ...output })) };
}

/** Runs the built `workfort` to its end. */
export const runCommand = (args, options) => startCommand(args, options).ended;
