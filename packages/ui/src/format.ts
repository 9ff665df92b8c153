function parse(iso: string): Date | undefined {
  // `Date` reads a bare date as midnight in UTC, which is the day before in the Americas.
  const date = new Date(/^\d{4}-\d\d-\d\d$/.test(iso) ? `${iso}T00:00` : iso);
  return iso && !Number.isNaN(date.getTime()) ? date : undefined;
}

/** The time of day in the user's zone and locale, such as `2:05 PM`; empty if `iso` is not a date. */
export function formatTime(iso: string): string {
  return parse(iso)?.toLocaleTimeString(undefined, { timeStyle: 'short' }) ?? '';
}

/** Whether two times fall on one day in the user's zone. */
export function isSameDay(isoA: string, isoB: string): boolean {
  const day = parse(isoA)?.toDateString();
  return day !== undefined && day === parse(isoB)?.toDateString();
}

/** `Today`, `Yesterday` or the date, with the year if it is not this one; empty if `iso` is not a date. */
export function formatDateLabel(iso: string): string {
  const date = parse(iso);
  if (!date) return '';
  const day = new Date();
  const year = date.getFullYear() === day.getFullYear() ? undefined : 'numeric';
  if (isSameDay(iso, day.toISOString())) return 'Today';
  day.setDate(day.getDate() - 1);
  if (isSameDay(iso, day.toISOString())) return 'Yesterday';
  return date.toLocaleDateString(undefined, { year, month: 'long', day: 'numeric' });
}

/**
 * Up to two capitals that stand for a name: those of its first and last words, or the start of its only word.
 * @example
 * initials('sample-editor'); // 'SE'
 */
export function initials(name: string): string {
  const words = (name ?? '').match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}'’]*/gu) ?? [];
  const [first = [], ...others] = words.map((word): string[] => word.match(/[\p{L}\p{N}]\p{M}*/gu) ?? []);
  return [first[0] ?? '?', others.at(-1)?.[0] ?? first[1]].join('').toUpperCase();
}
