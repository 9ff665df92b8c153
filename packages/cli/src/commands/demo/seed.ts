import { createAccounts } from '@workfort/auth-service';
import { FortError } from '@workfort/contract';
import type { FortStore } from '@workfort/store';
import { type SampleUser, withDefaults } from '../../sandbox/users.ts';

export const DEMO_USERS: SampleUser[] = [
  { username: 'admin', admin: true },
  { username: 'user' },
  { username: 'editor' },
].map(withDefaults);

const CHAT_ACCOUNT = { username: 'chat', email: 'chat@example.com', displayName: 'Chat', type: 'service' } as const;
const DEMO_MARK = 'demo';

/** Creates whichever demo accounts are missing, and returns the id of the one as which Chat raises notifications. */
export async function seed(store: FortStore, fort: string): Promise<string> {
  if (!(await store.settings.get(DEMO_MARK))) {
    if ((await store.users.count()) > 0) {
      const advice = 'The demo adds an admin with a public password, so give it another --database.';
      throw new FortError('conflict', `This database already has a fort "${fort}" with users of its own. ${advice}`);
    }
    await store.settings.set(DEMO_MARK, 'true');
  }

  const accounts = createAccounts(store);
  const [chatId = ''] = await Promise.all(
    [CHAT_ACCOUNT, ...DEMO_USERS].map(
      async (account) => (await store.users.findByUsername(account.username))?.id ?? accounts.create(account),
    ),
  );
  return chatId;
}
