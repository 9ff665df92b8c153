export const MB = 1e6;

const format = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 }).format;

/** Prints a row of figures for each contender. */
export function figures(rows: Record<string, object>): void {
  for (const [name, row] of Object.entries(rows)) {
    const cells = Object.entries(row).map(([key, value]) => `${key} ${format(value)}`.padEnd(20));
    console.log(`  ${name.padEnd(34)}${cells.join(' ').trimEnd()}`);
  }
}

/** Prints a result beside its target. */
export function verdict(measure: string, value: number, bound: '>=' | '<=', target: number): void {
  const met = bound === '>=' ? value >= target : value <= target;
  console.log(`  ${met ? 'met   ' : 'MISSED'} ${measure}: ${format(value)} (target ${bound} ${format(target)})`);
}
