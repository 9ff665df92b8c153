import { randomUUID } from 'node:crypto';
import type { ProviderIdentity, Repositories, StoredUser } from '@workfort/store';
import { freeUsername } from '../usernames.ts';
import { SsoFailure } from './failure.ts';
import type { Profile } from './profile.ts';

/** A subject means something only at its issuer, so another issuer's equal subject is another person. */
export function identityAt(issuer: string, subject: string): ProviderIdentity {
  return { providerId: `oidc:${issuer}`, accountId: subject };
}

/** Finds, links or creates the account of someone who signed in, and brings it up to date. Run it in a transaction. */
export async function admit(tx: Repositories, issuer: string, profile: Profile): Promise<StoredUser> {
  const identity = identityAt(issuer, profile.subject);
  const knownId = await tx.credentials.findUserId(identity);
  const known = knownId === undefined ? undefined : await tx.users.get(knownId);
  const holder = profile.email === undefined ? undefined : await tx.users.findByEmail(profile.email);
  if (!known && holder) await checkLink(tx, holder, identity, profile);

  const user = known ?? holder ?? (await create(tx, profile));
  if (user.disabled) throw new SsoFailure('account_disabled', `the account ${user.username} is disabled`);
  if (!known) await tx.credentials.link(user.id, identity);

  const ownsEmail = profile.emailVerified && (!holder || holder.id === user.id);
  await tx.groups.replaceOidcGroups(user.id, profile.groups);
  return tx.users.update(user.id, {
    name: profile.name,
    ...(ownsEmail && { email: profile.email, emailVerified: true }),
  });
}

/** An address joins two accounts only if both sides vouch for it: anyone can register, or claim, another's address. */
async function checkLink(
  tx: Repositories,
  holder: StoredUser,
  { providerId }: ProviderIdentity,
  profile: Profile,
): Promise<void> {
  const refuse = (why: string): never => {
    throw new SsoFailure('sso_email_taken', `${holder.email} belongs to the account ${holder.username}, ${why}`);
  };
  if (!profile.emailVerified) refuse('and the provider has not verified it');
  if (!holder.emailVerified) refuse('which never proved that it owns the address');
  if (holder.type !== 'user') refuse('which is not a person');
  const identities = await tx.credentials.identities(holder.id);
  if (identities.some((other) => other.providerId === providerId)) refuse('which is someone else at the provider');
}

async function create(tx: Repositories, profile: Profile): Promise<StoredUser> {
  return tx.users.create({
    username: await freeUsername(tx, profile.username ?? profile.email ?? profile.name ?? profile.subject),
    // Every account needs an address of its own, and mail to `.invalid` goes nowhere (RFC 2606).
    email: profile.email ?? `${randomUUID()}@sso.invalid`,
  });
}
