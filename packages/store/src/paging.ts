import { type RawBuilder, type SelectQueryBuilder, sql } from 'kysely';

export interface PageQuery {
  /** Text to find, in any case. Wildcards are taken literally. */
  search?: string;
  offset?: number;
  /** 50 unless given. */
  limit?: number;
}

export interface Page<T> {
  items: T[];
  /** Matches on all pages. */
  total: number;
}

/** Whether any of the columns holds `text`. */
export function contains(columns: string[], text = ''): RawBuilder<boolean> {
  if (!text) return sql.lit(true);
  const values = columns.map((column) => sql`coalesce(${sql.ref(column)}, '')`);
  const pattern = `%${text.replace(/[!%_]/g, '!$&')}%`;
  return sql`lower(${sql.join(values, sql` || ' ' || `)}) like lower(${pattern}) escape '!'`;
}

export async function count<D, T extends keyof D, O>(query: SelectQueryBuilder<D, T, O>): Promise<number> {
  const counting = query.clearSelect().clearOrderBy().select(sql`count(*)`.as('total'));
  return (await counting.$castTo<{ total: number }>().executeTakeFirstOrThrow()).total;
}

export async function page<D, T extends keyof D, O>(
  query: SelectQueryBuilder<D, T, O>,
  { offset = 0, limit = 50 }: PageQuery,
): Promise<Page<O>> {
  return { items: await query.limit(limit).offset(offset).execute(), total: await count(query) };
}
