import { Argument, type Command, Option } from 'commander';
import { configOption, databaseOption, jsonOption, listenOption } from '../../options.ts';

const onlyFortOption = (): Option => new Option('--fort <name>', 'only this fort (default: every fort)');

export function registerOperate(program: Command): void {
  const command = (usage: string, description: string): Command =>
    program.command(usage).description(description).addOption(configOption()).addOption(databaseOption());

  command('status', "show the server, and each fort's database and services")
    .addOption(listenOption())
    .addOption(jsonOption())
    .action(async (flags) => (await import('./status.ts')).status(flags));

  command('doctor', 'look for mistakes in the set-up, and say how to fix each')
    .addOption(listenOption())
    .addOption(jsonOption())
    .action(async (flags) => (await import('./doctor/index.ts')).doctor(flags));

  command('backup', 'save the forts to one file, even while they run')
    .argument('<file>', 'the file to write, or - for standard output')
    .addOption(onlyFortOption())
    .option('--force', 'replace the file if it exists')
    .action(async (file, flags) => (await import('./backup.ts')).backupCommand(file, flags));

  command('restore', 'load a backup into SQLite or PostgreSQL')
    .argument('<file>', 'the backup, or - for standard input')
    .addOption(onlyFortOption())
    .option('--force', 'overwrite forts that already hold data')
    .action(async (file, flags) => (await import('./restore.ts')).restoreCommand(file, flags));

  program
    .command('completion')
    .description('print a tab-completion script')
    .addArgument(new Argument('<shell>', 'the shell to print it for').choices(['bash', 'zsh', 'fish']))
    .action(async (shell) => console.log((await import('./completion/index.ts')).completion(program, shell)));
}
