import { Option } from 'commander';

/** The flags of a command that touches a fort's config and database. */
export interface ConfigFlags {
  config?: string;
  database?: string;
}

export const configOption = (): Option =>
  new Option('-c, --config <file>', 'the fort.yaml to use (default: $WORKFORT_CONFIG, then ./fort.yaml)');

export const databaseOption = (): Option =>
  new Option('--database <location>', 'a folder of SQLite files, or a postgres:// URL');

export const listenOption = (): Option => new Option('--listen <host:port>', 'the address to listen on');

export const fortOption = (): Option => new Option('--fort <name>', 'the fort; may be left out if there is only one');

export const jsonOption = (): Option => new Option('--json', 'print JSON');
