import { type CryptoKey, createLocalJWKSet, errors, type JSONWebKeySet, type JWSHeaderParameters } from 'jose';
import { KeySetUnavailableError } from './errors.ts';

/** The longest that a withdrawn key verifies while the issuer can be reached. */
const FRESH_MS = 30_000;
/** The longest that known keys outlive an outage of the issuer. */
const USABLE_MS = 10 * 60_000;
const TIMEOUT_MS = 5_000;
/** Fetches that fail or find nothing are rationed: this many at once, then one per interval. */
const WASTE_BURST = 3;
const WASTE_INTERVAL_MS = 1_000;

/** An issuer's published keys. Unlike jose's remote set, it follows a rotation at once and rides out an outage. */
export class KeySet {
  readonly #url: URL;
  #keys: ReturnType<typeof createLocalJWKSet> | undefined;
  #fetchedAt = Number.NEGATIVE_INFINITY;
  #failure: KeySetUnavailableError | undefined;
  #fetching: Promise<void> | undefined;
  /** When the waste so far will have been forgiven. */
  #wasteUntil = 0;

  constructor(url: URL) {
    this.#url = url;
  }

  /** The key that a token's header names. */
  async keyFor(header: JWSHeaderParameters): Promise<CryptoKey> {
    const known = await this.#find(header);
    if (known && performance.now() - this.#fetchedAt < FRESH_MS) return known;
    if (known && this.#failure) {
      // Callers are not made to wait for an issuer that is known to be down.
      void this.#refresh(header);
      return known;
    }
    // A fetch that is under way may have begun before the key was published, so it does not count as this caller's try.
    if (this.#fetching) {
      await this.#fetching;
      const fetched = await this.#find(header);
      if (fetched) return fetched;
      if (this.#failure) throw this.#failure;
    }
    await this.#refresh(header);
    const key = await this.#find(header);
    if (!key) throw this.#failure ?? new errors.JWKSNoMatchingKey();
    return key;
  }

  async #find(header: JWSHeaderParameters): Promise<CryptoKey | undefined> {
    if (performance.now() - this.#fetchedAt > USABLE_MS) return undefined;
    try {
      return await this.#keys?.(header);
    } catch (error) {
      if (error instanceof errors.JWKSNoMatchingKey) return undefined;
      throw error;
    }
  }

  async #refresh(wanted: JWSHeaderParameters): Promise<void> {
    if (this.#wasteUntil - performance.now() <= (WASTE_BURST - 1) * WASTE_INTERVAL_MS) {
      this.#fetching ??= this.#fetch(wanted).finally(() => {
        this.#fetching = undefined;
      });
    }
    await this.#fetching;
  }

  async #fetch(wanted: JWSHeaderParameters): Promise<void> {
    try {
      const response = await fetch(this.#url, { redirect: 'error', signal: AbortSignal.timeout(TIMEOUT_MS) });
      const body = await response.text();
      if (!response.ok) throw new Error(`${this.#url} answered ${response.status}.`);
      this.#keys = createLocalJWKSet(JSON.parse(body) as JSONWebKeySet);
      this.#fetchedAt = performance.now();
      this.#failure = undefined;
    } catch (cause) {
      const message = "This service cannot fetch its fort's keys. Check WORKFORT_ISSUER and WORKFORT_JWKS_URL.";
      this.#failure = new KeySetUnavailableError(message, { cause });
    }
    const useful = !this.#failure && (await this.#find(wanted).catch(() => undefined));
    if (!useful) this.#wasteUntil = Math.max(this.#wasteUntil, performance.now()) + WASTE_INTERVAL_MS;
  }
}
