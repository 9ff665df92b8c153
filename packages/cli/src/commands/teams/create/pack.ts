import { globSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { createGzip } from 'node:zlib';
import { pack } from 'tar-stream';

/** The fields that only matter in our own workspace. */
const NOT_SHIPPED = ['scripts', 'devDependencies', 'packageManager'];

export interface Tarball {
  /** As npm would name it, such as `workfort-auth-0.1.0.tgz`. */
  file: string;
  content: Buffer;
}

export function tarballName(name: string, version: string): string {
  return `${name.replace('@', '').replace('/', '-')}-${version}.tgz`;
}

/** Packs a built package's `files`. Unlike `npm pack` it runs no script, so it works on an installed copy too. */
export async function packFolder(folder: string): Promise<Tarball> {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  for (const field of NOT_SHIPPED) delete manifest[field];
  const patterns = [...manifest.files, 'README.md', 'LICENSE'].flatMap((pattern) => [pattern, `${pattern}/**`]);

  const archive = pack();
  const add = (path: string, content: string | Buffer, mode = 0o644): unknown =>
    archive.entry({ name: `package/${path.replaceAll('\\', '/')}`, mode, mtime: new Date(0) }, content);
  add('package.json', JSON.stringify(manifest, null, 2));
  for (const path of globSync(patterns, { cwd: folder }).sort()) {
    const stats = statSync(join(folder, path));
    if (stats.isFile()) add(path, readFileSync(join(folder, path)), stats.mode & 0o777);
  }
  archive.finalize();
  return { file: tarballName(manifest.name, manifest.version), content: await buffer(archive.pipe(createGzip())) };
}
