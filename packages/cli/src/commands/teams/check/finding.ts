export type CheckName = 'manifest' | 'entry' | 'cache' | 'singletons' | 'roles' | 'tokens';

/** One result of `workfort check`. Only `fail` makes the command exit 1. */
export type Finding =
  | { check: CheckName; status: 'pass' | 'skip'; message: string }
  | { check: CheckName; status: 'warn' | 'fail'; message: string; fix: string };

export interface Reporter {
  pass(message: string): Finding;
  skip(message: string): Finding;
  warn(message: string, fix: string): Finding;
  fail(message: string, fix: string): Finding;
}

export function findingsOf(check: CheckName): Reporter {
  return {
    pass: (message) => ({ check, status: 'pass', message }),
    skip: (message) => ({ check, status: 'skip', message }),
    warn: (message, fix) => ({ check, status: 'warn', message, fix }),
    fail: (message, fix) => ({ check, status: 'fail', message, fix }),
  };
}
