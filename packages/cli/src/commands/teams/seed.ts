import { json } from 'node:stream/consumers';
import { createAccounts } from '@workfort/auth-service';
import { type FortStore, openDatabase } from '@workfort/store';
import { chooseFort, readConfig } from '../../open-fort.ts';
import type { ConfigFlags } from '../../options.ts';
import type { SampleUser } from '../../sandbox/users.ts';

/** Creates those of the users that the fort does not have yet. */
export async function addSampleUsers(store: FortStore, users: SampleUser[]): Promise<void> {
  const accounts = createAccounts(store);
  await Promise.all(
    users.map(async (user) => {
      if (await store.users.findByUsername(user.username)) return;
      await accounts.create({ ...user, password: (user.type ?? 'user') === 'user' ? user.password : undefined });
    }),
  );
}

/** `workfort seed`: adds the JSON list of users on stdin. */
export async function seed(flags: ConfigFlags): Promise<void> {
  const config = readConfig(flags);
  const users = (await json(process.stdin)) as SampleUser[];
  for (const { fort } of users) if (fort) chooseFort(config, fort);
  const database = await openDatabase(config.database);
  try {
    for (const { name } of config.forts.filter(({ auth }) => auth.kind === 'embedded')) {
      await addSampleUsers(
        await database.openFort(name),
        users.filter(({ fort = name }) => fort === name),
      );
    }
  } finally {
    await database.close();
  }
}
