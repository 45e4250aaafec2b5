import type { Command } from 'commander';
import { addProtectOption, type ProtectOptions } from '../display-options';
import { ExitStatus } from '../errors';
import type { Output } from '../output';
import { addReadingOptions, readURL, type ReadingOptions } from '../reading';
import { addSuffixOptions, type SuffixOptions } from '../suffix-options';

const HELP = `
Examples:
  gurl explain 'https://user@www.bücher.co.uk:8443/a/../b?q=1#top'
  gurl explain --protect example.com https://login.examp1e.com/
  gurl explain 'http://exa mple.com/'`;

export function defineExplain(program: Command, output: Output): void {
  const command = program
    .command('explain')
    .description("show a URL's parts, or where it is invalid")
    .argument('<URL>');
  addSuffixOptions(addProtectOption(addReadingOptions(command)))
    .addHelpText('after', HELP)
    .action(async (input: string, options: ProtectOptions & ReadingOptions & SuffixOptions) => {
      const { explain } = await import('../explain/report');
      const { toDomainOptions } = await import('../suffix-list');
      const reading = readURL(input.trim(), options);
      if (reading.url.error) process.exitCode = ExitStatus.SomeInvalid;
      await output.writeAll(await explain(input, reading, options, await toDomainOptions(options)));
    });
}
