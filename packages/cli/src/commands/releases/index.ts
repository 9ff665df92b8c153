import type { Command } from 'commander';

export function registerReleases(_program: Command): void {}
