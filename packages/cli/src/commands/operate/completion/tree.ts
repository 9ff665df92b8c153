import type { Command } from 'commander';

export interface Word {
  text: string;
  description: string;
}

export interface Flag extends Word {
  /** Its short and long forms. */
  spellings: string[];
  /** Absent for a switch. Empty where any value will do, and then the shell offers files. */
  values?: Word[];
}

/** What may follow one command. */
export interface Level {
  /** Such as `workfort user add`. */
  path: string;
  /** Subcommands, or an argument's choices. Empty where the shell should offer files. */
  words: Word[];
  flags: Flag[];
}

function bare(choices: string[] = []): Word[] {
  return choices.map((text) => ({ text, description: '' }));
}

export function listLevels(command: Command, path: string = command.name()): Level[] {
  const help = command.createHelp();
  const children = help.visibleCommands(command);
  const words = [
    ...children.map((child) => ({ text: child.name(), description: child.summary() || child.description() })),
    ...command.registeredArguments.flatMap(({ argChoices }) => bare(argChoices)),
  ];
  const flags = help.visibleOptions(command).map(
    ({ short, long, description, required, argChoices }): Flag => ({
      text: long ?? short ?? '',
      description,
      spellings: [short, long].filter((spelling) => spelling !== undefined),
      values: required ? bare(argChoices) : undefined,
    }),
  );
  return [{ path, words, flags }, ...children.flatMap((child) => listLevels(child, `${path} ${child.name()}`))];
}
