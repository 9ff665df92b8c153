import { FortError } from '@workfort/contract';

/** The database is unreachable, full, read-only or locked. The same call may work later, with no restart. */
export class DatabaseUnavailableError extends FortError {
  override readonly name = 'DatabaseUnavailableError';

  constructor(cause: unknown) {
    super('unavailable', 'The database is unavailable. Try again shortly.', { cause, retryAfter: 1 });
  }
}

/** The driver's own words for a failure, for an operator. They may name internal addresses. */
export function reasonOf(error: unknown): string {
  if (error instanceof DatabaseUnavailableError) return reasonOf(error.cause);
  if (error instanceof AggregateError) return reasonOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

export function notFound(what: string): FortError {
  return new FortError('not_found', `There is no such ${what}.`);
}

export function taken(field: string, message: string): FortError {
  return new FortError('conflict', message, { fields: { [field]: message } });
}
