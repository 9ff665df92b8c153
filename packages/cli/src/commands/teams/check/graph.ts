import { init, parse } from 'es-module-lexer';
import { type Answer, ask } from './ask.ts';

const MAX_FILES = 500;

export interface RemoteFile extends Answer {
  /** Below the service's root, such as `/ui/assets/index-3f2a.js`. */
  path: string;
  source: string;
  /** Undefined when the file is not a script that parses. */
  exports?: string[];
  /** Imports that a browser would look for outside the service's mount. */
  strays: string[];
}

const STAND_IN = 'http://service.invalid';

async function read(base: string, path: string): Promise<{ file: RemoteFile; imports: string[] }> {
  const answer = await ask(base + path);
  const file: RemoteFile = { ...answer, path, source: answer.body.toString(), strays: [] };
  if (answer.status !== 200) return { file, imports: [] };
  try {
    const [imports, exports] = parse(file.source);
    const specifiers = imports.flatMap(({ n }) => n ?? []);
    file.exports = exports.map(({ n }) => n);
    file.strays = specifiers.filter((specifier) => /^(\/|https?:)/.test(specifier));
    const relative = specifiers.filter((specifier) => /^\.\.?\//.test(specifier));
    return { file, imports: relative.map((specifier) => new URL(specifier, STAND_IN + path).pathname) };
  } catch {
    return { file, imports: [] };
  }
}

/** The remote's entry, first, and the modules that it imports at any depth. It never leaves the service. */
export async function readGraph(base: string): Promise<[RemoteFile, ...RemoteFile[]]> {
  await init;
  const paths = new Set(['/ui/remoteEntry.js']);
  const files: RemoteFile[] = [];
  for (const path of paths) {
    const { file, imports } = await read(base, path);
    files.push(file);
    for (const next of imports) if (paths.size < MAX_FILES) paths.add(next);
    // Each further file would wait out the same timeout.
    if (file.status === 0) break;
  }
  return files as [RemoteFile, ...RemoteFile[]];
}
