import type { Command } from 'commander';
import { configOption, databaseOption, fortOption } from '../../options.ts';

export function registerKeys(program: Command): void {
  program
    .command('keys')
    .description("manage a fort's signing keys")
    .command('rotate')
    .description('sign with the next key, and keep the old one published until its tokens have expired')
    .addOption(fortOption())
    .option('--now', 'after a leak: replace every key at once')
    .addOption(configOption())
    .addOption(databaseOption())
    .action(async (flags) => (await import('./rotate.ts')).rotateKeys(flags));
}
