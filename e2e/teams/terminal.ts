import { spawn } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Child, OWN_GROUP } from '@workfort/cli/sandbox/child';

export const checkout = fileURLToPath(new URL('../..', import.meta.url));

export const temporaryFolder = () => mkdtempSync(join(tmpdir(), 'workfort-teams-'));

/** What a user's terminal has: the machine's own Node, and nothing of this checkout or of the test runner. */
function usersEnvironment(home) {
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(?!config_registry)|NODE_(ENV|PATH|OPTIONS)$|WORKFORT_|CHROMIUM_PATH|FORCE_COLOR|TEST|PW|VITEST)/.test(
        name,
      ),
  );
  const folders = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
  // With no Node but the one that runs the tests, that one has to do.
  const PATH = [...folders.filter((folder) => folder !== dirname(process.execPath)), dirname(process.execPath)];
  return {
    ...Object.fromEntries(inherited),
    PATH: [join(home, 'bin'), ...PATH].join(delimiter),
    XDG_STATE_HOME: join(home, 'state'),
    npm_config_prefix: home,
    NO_COLOR: '1',
    npm_config_audit: 'false',
  };
}

/** Runs shell commands in `cwd`, as someone outside this checkout would. Global installs and state go in `home`. */
export function terminal(cwd, home = cwd) {
  const env = usersEnvironment(home);
  const launch = (command) =>
    spawn(command, { ...OWN_GROUP, cwd, env, shell: true, stdio: ['ignore', 'pipe', 'pipe'] });

  async function attempt(command) {
    const child = launch(command);
    const closed = new Promise((resolve) => child.once('close', resolve));
    const [stdout, stderr] = await Promise.all(
      [child.stdout, child.stderr].map(async (pipe) => Buffer.concat(await pipe.toArray()).toString()),
    );
    return { code: await closed, stdout, stderr };
  }

  return {
    attempt,
    async run(command) {
      const { code, stdout, stderr } = await attempt(command);
      if (code !== 0) throw new Error(`\`${command}\` exited with ${code}:\n${stdout}${stderr}`);
      return stdout;
    },
    /** Starts a server, and waits until it prints something that matches `ready`. */
    async start(command, ready) {
      let output = '';
      const child = new Child(launch(command), (text) => {
        output += text;
      });
      await child.until(() => ready.test(output), command);
      return { match: ready.exec(output), output: () => output, stop: () => child.stop() };
    },
  };
}

/** The built CLI of this checkout, as a shell command. */
export const workfort = `"${process.execPath}" "${join(checkout, 'bin/workfort.js')}"`;
