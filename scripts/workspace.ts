import { globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export interface WorkspacePackage {
  name: string;
  dir: string;
  scripts: Record<string, string>;
  /** Names of the workspace packages that it depends on. */
  needs: string[];
}

export const root: string = dirname(import.meta.dirname);

export function workspacePackages(): WorkspacePackage[] {
  const manifests = globSync(['{packages,services,shell}/*/package.json', 'e2e/{,*/}package.json'], {
    cwd: root,
  });
  return manifests.sort().map((file) => {
    const { name, scripts = {}, dependencies, devDependencies } = JSON.parse(readFileSync(join(root, file), 'utf8'));
    const needs = Object.entries<string>({ ...dependencies, ...devDependencies })
      .filter(([, range]) => range.startsWith('workspace:'))
      .map(([dependency]) => dependency);
    return { name, dir: join(root, dirname(file)), scripts, needs };
  });
}
