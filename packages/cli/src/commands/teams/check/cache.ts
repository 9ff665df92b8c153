import { type Finding, findingsOf } from '../../../findings.ts';
import type { RemoteFile } from './graph.ts';

const { pass, fail } = findingsOf('cache');

const policyOf = (file: RemoteFile): string => file.headers['cache-control'] ?? '';
const isAsset = (file: RemoteFile): boolean => file.path.startsWith('/ui/assets/');
const isImmutable = (file: RemoteFile): boolean => /\bimmutable\b/i.test(policyOf(file));
const isRevalidated = (file: RemoteFile): boolean => /\b(no-cache|no-store|max-age=0)\b/i.test(policyOf(file));

function describe(file: RemoteFile): string {
  return `${file.path} is sent with ${policyOf(file) ? `Cache-Control: ${policyOf(file)}` : 'no Cache-Control'}`;
}

export function checkCache(served: RemoteFile[]): Finding[] {
  const findings: Finding[] = [];
  const stale = served.find((file) => !isAsset(file) && !isRevalidated(file));
  if (stale) {
    const fix = 'Send Cache-Control: no-cache for everything under /ui/ except /ui/assets/.';
    findings.push(fail(`${describe(stale)}, so browsers may keep an old build after a deploy.`, fix));
  }
  const slow = served.find((file) => isAsset(file) && !isImmutable(file));
  if (slow) {
    const fix = 'Send Cache-Control: public, max-age=31536000, immutable for /ui/assets/.';
    findings.push(fail(`${describe(slow)}, so it is asked for again on every visit.`, fix));
  }
  return findings.length > 0 ? findings : [pass('The entry is revalidated, and assets are immutable.')];
}
