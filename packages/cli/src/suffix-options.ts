import type { Command } from 'commander';
import { FileOption } from './file-arguments';

export interface SuffixOptions {
  icannOnly?: boolean;
  list?: string[];
}

export function addSuffixOptions(command: Command): Command {
  return command
    .optionsGroup('Public suffixes:')
    .option('--icann-only', 'ignore private suffixes such as github.io')
    .addOption(new FileOption('--list <FILE>', 'use these suffix lists, not the bundled one'));
}
