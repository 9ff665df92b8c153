import type { ProbeResult } from '@workfort/server/discovery/probe.ts';
import { type Finding, findingsOf } from '../../../findings.ts';

const { pass, fail } = findingsOf('health');

/** What stands in for the manifest of a service that has no remote. */
export function checkHealth({ problem }: ProbeResult, path: string): Finding {
  if (!problem) return pass(`${path} says that the service is up.`);
  return fail(
    `A fort would not see the service as live: ${problem}.`,
    `Start the service, and answer GET ${path} with 200, with no token needed. --health-path names another path.`,
  );
}
