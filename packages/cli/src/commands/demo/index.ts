import type { Command } from 'commander';
import { databaseOption, listenOption } from '../../options.ts';

export function registerDemo(program: Command): void {
  program
    .command('demo')
    .description('run two forts with sample services and accounts, on this machine only')
    .addOption(listenOption())
    .addOption(databaseOption())
    .action(async (flags) => (await import('./demo.ts')).demo(flags));
}
