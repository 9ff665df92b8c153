import { ADMINS, EVERYONE } from '@workfort/contract';
import * as field from '@workfort/contract/fields';

export type Claims = Record<string, unknown>;

/** What the provider says about the person who signed in. */
export interface Profile {
  subject: string;
  /** The provider's name for its own session. */
  sid?: string;
  email?: string;
  emailVerified: boolean;
  username?: string;
  name?: string;
  groups: string[];
}

function text(value: unknown): string | undefined {
  return (typeof value === 'string' && value.replace(/\p{Cc}/gu, ' ').trim()) || undefined;
}

/** The claim of that name, or else the one at that dotted path, such as `realm_access.roles`. */
export function groupsIn(claims: Claims, name: string): unknown {
  return claims[name] ?? name.split('.').reduce<unknown>((value, key) => Object(value)[key], claims);
}

export function readProfile(idToken: Claims & { sub: string }, userInfo: Claims, groupsClaim?: string): Profile {
  const claims = { ...userInfo, ...idToken };
  const email = field.email.safeParse(claims.email).data?.toLowerCase();
  // A source vouches only for the address that it gives itself. Some providers spell the flag as a string.
  const vouches = (source: Claims): boolean => source.email === claims.email && `${source.email_verified}` === 'true';
  const groups = groupsClaim ? [groupsIn(claims, groupsClaim)].flat() : [];
  return {
    subject: idToken.sub,
    sid: text(idToken.sid),
    email,
    emailVerified: email !== undefined && [idToken, userInfo].some(vouches),
    username: text(claims.preferred_username),
    name: text(claims.name)?.slice(0, field.LONGEST_NAME).toWellFormed(),
    // Whoever may name a group at the provider must not thereby become an admin of every fort that trusts it.
    groups: groups
      .flatMap((group) => field.groupName.safeParse(group).data ?? [])
      .filter((group) => ![ADMINS, EVERYONE].includes(group.toLowerCase())),
  };
}
