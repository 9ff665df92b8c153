import { createHmac, hash, randomUUID, timingSafeEqual } from 'node:crypto';
import { ADMINS } from '@workfort/contract';
import type { Repositories } from '@workfort/store';

const NONCE = 'setup-nonce';

/**
 * Whether the fort still waits for its first admin. People who arrive by single sign-on do not end the wait, or the
 * first of them would leave the fort with no admin and no link.
 */
export async function awaitsSetup({ credentials, groups }: Repositories): Promise<boolean> {
  return !(await credentials.hasLocalUsers()) && (await groups.memberIds(ADMINS)).length === 0;
}

/** Derived from a stored nonce and the secret, so that replicas agree on it and a copy of the database lacks it. */
export async function setupToken(store: Repositories, secret: string): Promise<string | undefined> {
  if (!(await awaitsSetup(store))) return undefined;
  const nonce = (await store.settings.get(NONCE)) ?? (await store.settings.setIfAbsent(NONCE, randomUUID()));
  return createHmac('sha256', secret).update(`setup ${nonce}`).digest('hex');
}

export async function isSetupToken(store: Repositories, secret: string, given: unknown): Promise<boolean> {
  const token = await setupToken(store, secret);
  if (token === undefined || typeof given !== 'string') return false;
  return timingSafeEqual(hash('sha256', token, 'buffer'), hash('sha256', given, 'buffer'));
}
