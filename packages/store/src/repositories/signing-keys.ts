import { Repository } from '../scope.ts';
import type { Tables } from '../tables.ts';

export interface StoredSigningKey extends Omit<Tables['signingKey'], 'publicJwk'> {
  publicJwk: Record<string, unknown>;
}

type KeySet = StoredSigningKey[];

export class SigningKeys extends Repository {
  /** Oldest first. */
  async list(): Promise<KeySet> {
    const rows = await this.db.selectFrom('signingKey').selectAll().orderBy('createdAt').orderBy('kid').execute();
    return rows.map((row) => ({ ...row, publicJwk: JSON.parse(row.publicJwk) }));
  }

  /**
   * Replaces the whole set with what `decide` returns, or keeps it for undefined. Replicas take turns, and each sees
   * what the last one wrote. Returns the set as it then stands.
   */
  update(decide: (keys: KeySet) => KeySet | undefined | Promise<KeySet | undefined>): Promise<KeySet> {
    return this.scope.write(async (tx) => {
      const stored = new SigningKeys(tx);
      const wanted = await decide(await stored.list());
      if (wanted) {
        await tx.db.deleteFrom('signingKey').execute();
        const rows = wanted.map((key) => ({ ...key, publicJwk: JSON.stringify(key.publicJwk) }));
        if (rows.length > 0) await tx.db.insertInto('signingKey').values(rows).execute();
        tx.emit({ type: 'keys-changed' });
      }
      return stored.list();
    });
  }
}
