import { ERROR_STATUS, FortError } from '@workfort/contract';
import type { FortBoot } from '@workfort/contract/boot';
import { keepsPasswords } from '../admin/people.ts';
import { listServices } from '../discovery/listing.ts';
import type { Fort } from '../forts/fort.ts';
import type { Visit } from '../http/visit.ts';
import { type Caller, describeSession } from '../sessions/caller.ts';

async function findCaller(visit: Visit, fort: Fort): Promise<Caller | undefined> {
  try {
    return await fort.sessions.identify(visit);
  } catch (error) {
    if (error instanceof FortError && ERROR_STATUS[error.code] === 401) return undefined;
    throw error;
  }
}

/** What the page would otherwise have to ask for. An outage is a state of its own, and never reads as signed out. */
export async function describeFort(visit: Visit, fort: Fort): Promise<FortBoot> {
  const summary = { name: fort.name, label: fort.config.label };
  try {
    const caller = await findCaller(visit, fort);
    if (!caller) return { ...summary, state: 'signed-out', signIn: await fort.auth.signInOptions() };
    await fort.catalog.settle();
    fort.sessions.renewCookie(visit);
    return {
      ...summary,
      state: 'signed-in',
      session: describeSession(caller),
      services: listServices(fort, caller),
      external: fort.config.auth.kind === 'external',
      passwords: keepsPasswords(fort),
    };
  } catch (error) {
    visit.failure = error;
    return { ...summary, state: 'unavailable' };
  }
}
