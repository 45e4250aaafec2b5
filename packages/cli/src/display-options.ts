import type { Command } from 'commander';
import type { Display } from './fields';
import { collect } from './option-values';
import type { Output } from './output';
import type { Template } from './template';

export interface ProtectOptions {
  protect?: string[];
}

export function addProtectOption(command: Command): Command {
  return command
    .optionsGroup('Look-alike hosts:')
    .option(
      '--protect <DOMAIN>',
      'notice hosts that imitate this domain; repeatable',
      collect<string>,
    );
}

/** `null` if none of the templates needs it. */
export async function displayFor(
  templates: Template[],
  options: ProtectOptions,
  output: Output,
): Promise<Display | null> {
  if (templates.some(({ needsDisplay }) => needsDisplay))
    return (await import('./display')).displayOf(options);
  if (options.protect)
    output.message('--protect changes only {displayHost}, {displayURL} and {resembles}');
  return null;
}
