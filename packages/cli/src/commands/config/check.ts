import { FortError } from '@workfort/contract';
import {
  ConfigError,
  type ConfigProblem,
  findConfigFile,
  formatProblem,
  loadConfig,
  type Setting,
} from '@workfort/server/config';
import { formatTable } from '../../table.ts';

interface Report {
  valid: boolean;
  file: string | undefined;
  /** A file that cannot be found or read has no place to point at. */
  errors: (ConfigProblem | { message: string })[];
  warnings: ConfigProblem[];
  settings: Setting[];
}

function examine(flag: string | undefined): Report {
  let file: string | undefined;
  try {
    file = findConfigFile(flag);
    const { warnings, settings } = loadConfig(file);
    return { valid: true, file, errors: [], warnings: warnings(), settings: settings() };
  } catch (error) {
    if (!(error instanceof FortError)) throw error;
    const errors = error instanceof ConfigError ? error.problems : [{ message: error.message }];
    return { valid: false, file, errors, warnings: [], settings: [] };
  }
}

function toRow({ key, value, source, line, variables = [] }: Setting): string[] {
  const place = line === undefined ? source : `file, line ${line}`;
  const origin = source === 'env' ? `env ${variables.join(', ')}, line ${line}` : place;
  return [key, Array.isArray(value) ? `[${value.join(', ')}]` : String(value), origin];
}

export function check({ config, json }: { config?: string; json?: boolean }): void {
  const report = examine(config);
  const { valid, file, errors, warnings, settings } = report;
  if (json) console.log(JSON.stringify(report, null, 2));
  else if (valid)
    console.log(`${formatTable([['KEY', 'VALUE', 'FROM'], ...settings.map(toRow)])}\n\n${file} is valid.`);
  for (const warning of json ? [] : warnings) console.error(`warning: ${formatProblem(warning)}`);
  for (const error of errors) console.error('line' in error ? formatProblem(error) : `workfort: ${error.message}`);
  if (!valid) process.exitCode = 1;
}
