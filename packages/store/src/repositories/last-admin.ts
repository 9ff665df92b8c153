import { ADMINS, FortError } from '@workfort/contract';
import type { Write } from '../scope.ts';

/**
 * Whether the user is the only enabled admin who can sign in, as agents and services cannot. The answer holds until the
 * transaction ends.
 */
export async function isLastAdmin({ db }: Write, userId: string): Promise<boolean> {
  const admins = await db
    .selectFrom('membership')
    .innerJoin('user', 'user.id', 'membership.userId')
    .select('user.id')
    .distinct()
    .where('groupId', '=', ADMINS)
    .where('disabled', '=', false)
    .where('type', '=', 'user')
    .limit(2)
    .execute();
  return admins.length === 1 && admins[0]?.id === userId;
}

export async function refuseIfLastAdmin(tx: Write, userId: string, change: string): Promise<void> {
  if (await isLastAdmin(tx, userId)) {
    throw new FortError('conflict', `The last admin cannot be ${change}. Make another user an admin first.`);
  }
}
