import { type Finding, findingsOf } from '../../../findings.ts';
import type { RemoteFile } from './graph.ts';

const { pass, fail } = findingsOf('singletons');

/** Text that survives minifying in each library's own code, and that code which merely uses it does not have. */
const FINGERPRINTS: Record<string, RegExp> = {
  '@workfort/auth': /workfort\.auth\.client|\.name\s*=\s*["'`]AuthInitError/,
  '@workfort/ui': /customElements\.define\(\s*["'`]wf-(panel|button|badge|list)["'`]|elements of @workfort\/ui/,
};

export function checkSingletons(served: RemoteFile[]): Finding[] {
  const findings = Object.entries(FINGERPRINTS).flatMap(([library, fingerprint]) => {
    const file = served.find(({ source }) => fingerprint.test(source));
    if (!file) return [];
    return fail(
      `${file.path} holds a bundled copy of ${library}, which the shell already provides.`,
      `Share it as '${library}': { singleton: true, import: false }, or build with @workfort/vite.`,
    );
  });
  return findings.length > 0 ? findings : [pass('No copy of @workfort/ui or @workfort/auth is bundled.')];
}
