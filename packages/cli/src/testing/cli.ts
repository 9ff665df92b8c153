import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Child, OWN_GROUP } from '../sandbox/child.ts';

// Relative to the bundle, packages/cli/dist/testing.js.
const launcher = fileURLToPath(new URL('../../../bin/workfort.js', import.meta.url));

export interface CliResult {
  code: number | null;
  stdout: string;
  stderr: string;
}

export interface CliContext {
  cwd: string;
  env: NodeJS.ProcessEnv;
}

/** Runs `workfort` to its end. */
export function runCli(args: string[], context: CliContext, input = ''): Promise<CliResult> {
  return new Promise((resolve, reject) => {
    const child = spawn(process.execPath, [launcher, ...args], context);
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'] as const) {
      child[name].setEncoding('utf8').on('data', (text) => {
        output[name] += text;
      });
    }
    child.once('error', reject).once('close', (code) => resolve({ code, ...output }));
    // A command that reads no input may be gone before it is written.
    child.stdin.on('error', () => {}).end(input);
  });
}

/** Runs `workfort serve`, and waits until it is ready. */
export async function serve(address: string, context: CliContext, onOutput: (text: string) => void): Promise<Child> {
  // The IPC channel closes if the test process is killed outright, which tells the server not to outlive it.
  const spawned = spawn(process.execPath, [launcher, 'serve', '--listen', address], {
    ...context,
    ...OWN_GROUP,
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  let printed = '';
  const child = new Child(spawned, (text) => {
    if (!printed.includes('listening on')) printed += text;
    onOutput(text);
  });
  const isReady = async (): Promise<boolean> =>
    printed.includes('listening on') &&
    (await fetch(`http://${address}/ready`, { method: 'HEAD' }).catch(() => {}))?.ok === true;
  await child.until(isReady, '`workfort serve`');
  return child;
}
