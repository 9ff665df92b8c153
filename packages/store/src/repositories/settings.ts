import { Repository } from '../scope.ts';

export class Settings extends Repository {
  async get(key: string): Promise<string | undefined> {
    return (await this.db.selectFrom('setting').select('value').where('key', '=', key).executeTakeFirst())?.value;
  }

  async set(key: string, value: string): Promise<void> {
    await this.db
      .insertInto('setting')
      .values({ key, value })
      .onConflict((conflict) => conflict.column('key').doUpdateSet({ value }))
      .execute();
  }

  /** Returns the value that stands, which is the same for all who race to set it. */
  async setIfAbsent(key: string, value: string): Promise<string> {
    const row = await this.db
      .insertInto('setting')
      .values({ key, value })
      .onConflict((conflict) => conflict.column('key').doUpdateSet({ key }))
      .returning('value')
      .executeTakeFirstOrThrow();
    return row.value;
  }

  async remove(key: string): Promise<void> {
    await this.db.deleteFrom('setting').where('key', '=', key).execute();
  }
}
