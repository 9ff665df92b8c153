// The entry of every npm script. It runs on whatever Node the machine has, installs the workspace with the pinned
// pnpm, and then runs scripts/<task>.ts on the pinned Node. Arguments after the tasks go to the last task.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { pinnedNode } from '../bin/pinned-node.js';

// pnpm runs the root's `prepare` during the install below.
if (process.env.WORKFORT_INSTALLING) process.exit(0);

// To build from a git URL, npm installs its temporary clone with the outer command's flags. With `--global` that
// leaves a link to the clone, which npm then deletes, and it reports success.
const { _PACOTE_NO_PREPARE_: fromGit, npm_config_global: isGlobal, npm_config_install_links: copies } = process.env;
if (fromGit && isGlobal === 'true' && copies !== 'true') {
  console.error(
    'workfort: a global install from a git URL needs one more flag: npm install --global --install-links URL',
  );
  process.exit(1);
}

const root = dirname(dirname(fileURLToPath(import.meta.url)));
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const modules = join(root, 'node_modules');

// An outer `npm pack --dry-run` or `npm install --global` passes its flags down as variables.
const outerFlags = /^npm_config_(dry_run|global|prefix|location|json|omit|pack_destination)$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !outerFlags.test(name)));

function run(command, args, extraEnv, stdout) {
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    env: { ...env, ...extraEnv },
    stdio: ['ignore', stdout, 'inherit'],
    shell: command === 'npx' && process.platform === 'win32',
  });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

// Installing from a git URL has npm fill node_modules first, in a layout that pnpm cannot take over.
if (existsSync(join(modules, '.package-lock.json'))) rmSync(modules, { recursive: true });

// Installing and building report on stderr, because `npm pack` prints its result on stdout.
run('npx', ['--yes', packageManager, 'install', '--frozen-lockfile'], { WORKFORT_INSTALLING: '1' }, process.stderr);

const node = pinnedNode() ?? process.execPath;
const PATH = [dirname(node), join(modules, '.bin'), env.PATH].join(delimiter);
const args = process.argv.slice(2);
const tasks = args.splice(0, ['test', 'bench', 'dev'].includes(args[1]) ? 2 : 1);
for (const task of tasks) {
  const script = task === 'bench' ? 'e2e/bench/main.ts' : `scripts/${task}.ts`;
  run(node, [script, ...(task === tasks.at(-1) ? args : [])], { PATH }, task === 'build' ? process.stderr : 'inherit');
}
