import { type Finding, findingsOf } from '../../../findings.ts';
import type { RemoteFile } from './graph.ts';

const { pass, warn, fail } = findingsOf('entry');

const USE_THE_PRESET = "Build with workfort({ name }) from @workfort/vite, or with @module-federation/vite's";

function checkServed(file: RemoteFile): Finding | undefined {
  if (file.status !== 200) {
    return fail(
      `GET ${file.path} ${file.outcome}.`,
      'Build the remote, and serve all of its dist/ under /ui/, with no token needed.',
    );
  }
  const type = file.headers['content-type'] ?? 'no Content-Type';
  if (/(java|ecma)script/i.test(type)) return undefined;
  return fail(
    `${file.path} is sent as ${type}, which browsers refuse for a module.`,
    'Send .js files as text/javascript, and answer 404, not index.html, for a file that is missing.',
  );
}

function mentions(files: RemoteFile[], text: string): boolean {
  return files.some(({ source }) => ['"', "'", '`'].some((quote) => source.includes(quote + text + quote)));
}

/** Whether the entry is a federation container that the shell can load, with all of its chunks. */
export function checkEntry(files: [RemoteFile, ...RemoteFile[]], name: string | undefined): Finding[] {
  const [entry, ...chunks] = files;
  const unserved = checkServed(entry);
  if (unserved) return [unserved];
  if (!entry.exports?.includes('get') || !entry.exports.includes('init')) {
    const message = `${entry.path} is not a federation entry: it must be an ES module that exports get and init.`;
    return [fail(message, `${USE_THE_PRESET} filename: 'remoteEntry.js'.`)];
  }

  const findings = chunks.flatMap((chunk) => checkServed(chunk) ?? []).slice(0, 5);
  const stray = files.flatMap((file) => file.strays)[0];
  if (stray) {
    const message = `The remote imports ${stray}, which is outside the service's mount in a fort.`;
    findings.push(fail(message, "Leave Vite's base unset, or set it to './', and bundle what comes from other sites."));
  }
  if (findings.length > 0) return findings;

  if (!mentions(files, './index')) {
    findings.push(fail('The remote does not expose ./index.', `${USE_THE_PRESET} exposes: { './index': … }.`));
  }
  if (name && !mentions(files, name)) {
    const message = `The remote never mentions "${name}", so it was probably built under another name.`;
    findings.push(warn(message, 'Use one name in the federation config, the manifest export and /ui/health.'));
  }
  return findings.length > 0
    ? findings
    : [pass(`${entry.path} exposes ./index, and its ${chunks.length} chunks load.`)];
}
