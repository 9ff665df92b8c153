import type { SessionResponse, SignInOptions } from './identity.ts';
import type { FortSummary, ServicesResponse } from './services.ts';

/** What the BFF writes into the shell's HTML as JSON, so that the first screen needs no request. */
export interface BootData {
  forts: FortSummary[];
  /** Absent on the fort picker, and when the address names no fort. */
  fort?: FortBoot;
}

export type FortBoot = FortSummary &
  (
    | { state: 'signed-in'; session: SessionResponse; services: ServicesResponse; external: boolean }
    | { state: 'signed-out'; signIn: SignInOptions }
    /** The auth service could not say who this is. */
    | { state: 'unavailable' }
  );

/** The id of the element that holds the boot data. */
export const BOOT_ELEMENT = 'wf-boot';

/**
 * Keys the auth client's one private method, `(session: SessionResponse | null) => void`, through which the shell
 * hands over what the BFF has told it.
 */
export const ADOPT_SESSION: unique symbol = Symbol.for('workfort.auth.adopt');
