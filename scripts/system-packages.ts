import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The first of these programs on PATH, or in the system folders that a user's PATH often lacks. */
export function findProgram(...names: string[]): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin', '/sbin'];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export const canInstall: boolean = process.getuid?.() === 0 && findProgram('apt-get') !== undefined;

/** Installs Debian packages when root, and otherwise stops with the command to run. */
export function installPackages(names: string[]): void {
  if (names.length === 0) return;
  if (!canInstall) {
    console.error(`These system packages are needed. On Debian or Ubuntu:\n  sudo apt-get install ${names.join(' ')}`);
    process.exit(1);
  }
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } } as const;
  execFileSync('apt-get', ['update', '-qq'], options);
  execFileSync('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...names], options);
}

/** `CHROMIUM_PATH`, else a Chromium on PATH, else one installed now. Undefined means Playwright's own download. */
export function ensureChromium(): string | undefined {
  const found = process.env.CHROMIUM_PATH || findProgram('chromium', 'chromium-browser', 'google-chrome');
  if (found) return found;
  if (canInstall) {
    installPackages(['chromium', 'fonts-liberation']);
    return findProgram('chromium');
  }
  execFileSync('playwright', ['install', 'chromium'], { stdio: 'inherit' });
  return undefined;
}
