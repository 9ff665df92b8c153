// Runs each package's `build` script after those of its dependencies, and skips a package whose inputs are unchanged.
// With names as arguments, builds only those packages and what they need.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { root, type WorkspacePackage, workspacePackages } from './workspace.ts';

const NOT_AN_INPUT = /^(node_modules|dist|test-results|\..*)$|\.(test|spec)\.tsx?$/;
const SHARED_INPUTS = ['pnpm-lock.yaml', 'package.json', 'tsconfig.base.json', 'tsconfig.web.json'];

const stamps = join(root, 'node_modules/.cache/workfort-build');
const packages = new Map(workspacePackages().map((entry) => [entry.name, entry]));
const started = new Map<string, Promise<string>>();
const lanes: Promise<unknown>[] = [Promise.resolve(), Promise.resolve()];

function inputsOf(dir: string): string[] {
  return readdirSync(dir, { withFileTypes: true })
    .filter((entry) => !NOT_AN_INPUT.test(entry.name))
    .flatMap((entry) => (entry.isDirectory() ? inputsOf(join(dir, entry.name)) : join(dir, entry.name)));
}

async function runBuildScript({ name, dir }: WorkspacePackage): Promise<void> {
  const began = performance.now();
  try {
    await promisify(execFile)(process.execPath, ['--run', 'build'], { cwd: dir, maxBuffer: 2 ** 26 });
  } catch (error) {
    const { stdout, stderr } = error as { stdout: string; stderr: string };
    console.error(`${stdout}${stderr}\nBuilding ${name} failed.`);
    process.exit(1);
  }
  console.error(`built ${name} in ${((performance.now() - began) / 1000).toFixed(1)} s`);
}

/** Builds the package if it is stale, and returns the fingerprint of everything that it is built from. */
async function build(entry: WorkspacePackage): Promise<string> {
  const hash = createHash('sha256').update((await Promise.all(entry.needs.map(buildOnce))).join());
  for (const file of [...SHARED_INPUTS.map((name) => join(root, name)), ...inputsOf(entry.dir)]) {
    hash.update(file).update(readFileSync(file));
  }
  const fingerprint = hash.digest('hex');
  const stamp = join(stamps, encodeURIComponent(entry.name));
  const fresh = existsSync(join(entry.dir, 'dist')) && existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint;
  if (entry.scripts.build && !fresh) {
    rmSync(stamp, { force: true });
    const turn = Promise.resolve(lanes.shift()).then(() => runBuildScript(entry));
    lanes.push(turn);
    await turn;
    writeFileSync(stamp, fingerprint);
  }
  return fingerprint;
}

function buildOnce(name: string): Promise<string> {
  const entry = packages.get(name);
  if (!entry) throw new Error(`There is no workspace package named ${name}.`);
  const result = started.get(name) ?? build(entry);
  started.set(name, result);
  return result;
}

mkdirSync(stamps, { recursive: true });
const wanted = process.argv.slice(2);
await Promise.all((wanted.length > 0 ? wanted : [...packages.keys()]).map(buildOnce));
