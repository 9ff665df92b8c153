import { type Command, Option } from 'commander';
import { configOption, fortOption, jsonOption } from '../../options.ts';

const KEY_HELP = '\nThe API key comes from WORKFORT_API_KEY, or from stdin with --key-stdin.';

export function registerReleases(program: Command): void {
  const command = (usage: string, description: string): Command =>
    program
      .command(usage)
      .description(description)
      .addOption(new Option('--service <name>', 'the service (default: from ./manifest.json)').env('WORKFORT_SERVICE'))
      .addOption(new Option('--url <url>', "the fort's address (default: from fort.yaml)").env('WORKFORT_URL'))
      .addOption(fortOption())
      .addOption(configOption())
      .option('--key-stdin', 'read the API key from stdin')
      .addOption(jsonOption())
      .addHelpText('after', KEY_HELP);

  command('publish <dist>', 'upload a built remote to a fort, and make it live')
    .option('--note <text>', 'a line to know the release by, such as a commit')
    .action(async (dist, flags) => (await import('./commands.ts')).publish(dist, flags));

  command('releases', "list a service's published releases").action(async (flags) =>
    (await import('./commands.ts')).releases(flags),
  );

  command('rollback [release]', 'make another release live; by default, the one before the live one')
    .option('--withdraw', 'leave no release live, so that the service serves its own frontend again')
    .action(async (release, flags) => (await import('./commands.ts')).rollback(release, flags));
}
