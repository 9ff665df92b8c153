import { isUnderRoute, RESERVED_ROUTES, RESERVED_SERVICE_NAMES } from '@workfort/contract';
import type { ProbeResult } from '@workfort/server/discovery/probe.ts';
import { type Finding, findingsOf } from '../../../findings.ts';

const { pass, fail } = findingsOf('manifest');

/** Judges the manifest as a fort would, from the result of the fort's own probe. */
export function checkManifest({ manifest, problem }: ProbeResult): Finding {
  if (!manifest) {
    return fail(
      `There is no manifest: ${problem}.`,
      'Start the service, and answer GET /ui/health, with no token needed, with JSON: {"name": "tasks", "label": "Tasks", "route": "/tasks"}. For a service with no remote, pass --ui none.',
    );
  }
  const { name, route } = manifest;
  if (RESERVED_SERVICE_NAMES.includes(name)) {
    return fail(`The name "${name}" is reserved.`, `Choose a name other than ${RESERVED_SERVICE_NAMES.join(', ')}.`);
  }
  if (route === '/' || RESERVED_ROUTES.some((reserved) => isUnderRoute(route.toLowerCase(), reserved))) {
    return fail(`The route "${route}" is reserved.`, `Choose a route outside ${RESERVED_ROUTES.join(', ')}.`);
  }
  return pass(`Service "${name}", at route ${route}.`);
}
