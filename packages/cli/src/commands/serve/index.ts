import type { Command } from 'commander';
import { configOption, databaseOption, listenOption } from '../../options.ts';

export function registerServe(program: Command): void {
  program
    .command('serve')
    .description('run the forts of a fort.yaml, and follow edits to it')
    .addOption(configOption())
    .addOption(listenOption())
    .addOption(databaseOption())
    .action(async (flags) => (await import('./serve.ts')).serve(flags));
}
