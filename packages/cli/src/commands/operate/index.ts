import type { Command } from 'commander';

export function registerOperate(_program: Command): void {}
