// Remotes write no sign-in code, so the shell reads the status of their calls for them.
import { base, mountOf } from './boot.ts';
import { serviceNamedIn } from './remotes/footprint.ts';
import { checkSession } from './session.ts';
import { state, update } from './state.ts';

const RETRY_MS = 2000;

const fortUrl = `${location.origin}${base}/`;
let retry: number | undefined;

/** Asks again, until whatever was away has answered. */
function keepTrying(): void {
  if (retry) return;
  retry = setTimeout(() => {
    retry = undefined;
    const service = state.services.find(({ name }) => name === state.unanswered);
    if (state.authDown) checkSession();
    else if (service) fetch(`${mountOf(service.name)}/ui/health`, { cache: 'no-store' }).catch(() => {});
    if (state.authDown || service) keepTrying();
  }, RETRY_MS);
}

async function onAnswer(response: Response): Promise<void> {
  const { status, url } = response;
  if (!url.startsWith(fortUrl)) return;
  const service = serviceNamedIn(url);
  if (status === 502) {
    const { error } = await response.clone().json();
    if (error === 'auth_unavailable') update({ authDown: true });
    if (error === 'service_unavailable') update({ unanswered: service });
    keepTrying();
  } else if (url === `${fortUrl}api/session`) update({ authDown: false });
  else if (status === 401) checkSession();
  else if (service && service === state.unanswered) update({ unanswered: undefined });
}

export function watchAnswers(): void {
  const nativeFetch = window.fetch;
  window.fetch = async (input, init) => {
    const response = await nativeFetch(input, init);
    onAnswer(response).catch(() => {});
    return response;
  };
  // XMLHttpRequest, event streams and images show their status only here.
  new PerformanceObserver((list) => {
    const isRefused = ({ name, initiatorType, responseStatus }: PerformanceResourceTiming): boolean =>
      name.startsWith(fortUrl) && initiatorType !== 'fetch' && [401, 502].includes(responseStatus);
    if ((list.getEntries() as PerformanceResourceTiming[]).some(isRefused)) checkSession();
  }).observe({ type: 'resource' });
}
