import type { Command } from 'commander';

export function registerTeams(_program: Command): void {}
