import type { Command } from 'commander';
import { configOption, jsonOption } from '../../options.ts';

export function registerConfig(program: Command): void {
  program
    .command('init')
    .description('write a commented fort.yaml; never overwrites one')
    .option('-c, --config <file>', 'where to write it', 'fort.yaml')
    .action(async (flags) => (await import('./init.ts')).init(flags));

  program
    .command('config')
    .description('work with fort.yaml')
    .command('check')
    .description('validate it, and print each effective value and where it came from')
    .addOption(configOption())
    .addOption(jsonOption())
    .action(async (flags) => (await import('./check.ts')).check(flags));
}
