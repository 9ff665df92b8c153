import { randomInt } from 'node:crypto';
import { LONGEST_USERNAME } from '@workfort/contract/fields';
import type { Repositories } from '@workfort/store';

/** A valid username that nobody has, as near as may be to `wish`: a name or an email address. */
export async function freeUsername({ users }: Repositories, wish: string): Promise<string> {
  const [local = ''] = wish.split('@');
  const plain = local.normalize('NFKD').replace(/\s+/g, '.');
  const stem = plain.replace(/[^\w.-]/g, '').replace(/^[.-]+/, '') || 'user';
  let username = stem.slice(0, LONGEST_USERNAME);
  while (await users.findByUsername(username)) {
    const suffix = `-${randomInt(10_000, 100_000)}`;
    username = stem.slice(0, LONGEST_USERNAME - suffix.length) + suffix;
  }
  return username;
}
