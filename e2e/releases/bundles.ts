import { hash } from 'node:crypto';
import { mkdir, mkdtemp, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';

/** The files of a small built remote, by path. */
export const build = (version) => ({
  'remoteEntry.js': `import './assets/index-${version}.js';`,
  [`assets/index-${version}.js`]: `export const version = '${version}';`.repeat(20),
  [`notes-${version}.txt`]: version,
});

/** Writes files into a new folder below `parent`. */
export async function writeFolder(parent, files) {
  const folder = await mkdtemp(join(parent, 'dist-'));
  for (const [path, content] of Object.entries(files)) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), content);
  }
  return folder;
}

/** The body of an upload. `edit` may spoil each entry of its index. */
export function upload(files, edit = (entry) => entry) {
  const index = Object.entries(files).map(([path, content]) =>
    edit({ path, size: Buffer.byteLength(content), sha256: hash('sha256', content) }),
  );
  return `${JSON.stringify({ files: index })}\n${Object.values(files).join('')}`;
}
