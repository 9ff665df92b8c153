import { printable } from './table.ts';

/** One result of `workfort check` or `workfort doctor`. Only `fail` makes the command exit 1. */
export type Finding =
  | { check: string; status: 'pass' | 'skip'; message: string }
  | { check: string; status: 'warn' | 'fail'; message: string; fix: string };

export interface Reporter {
  pass(message: string): Finding;
  skip(message: string): Finding;
  warn(message: string, fix: string): Finding;
  fail(message: string, fix: string): Finding;
}

export function findingsOf(check: string): Reporter {
  return {
    pass: (message) => ({ check, status: 'pass', message }),
    skip: (message) => ({ check, status: 'skip', message }),
    warn: (message, fix) => ({ check, status: 'warn', message, fix }),
    fail: (message, fix) => ({ check, status: 'fail', message, fix }),
  };
}

export function formatFinding(finding: Finding): string {
  const line = `${finding.status.padEnd(5)} ${finding.check.padEnd(11)} ${printable(finding.message)}`;
  return 'fix' in finding ? `${line}\n${' '.repeat(18)}Fix: ${printable(finding.fix)}` : line;
}
