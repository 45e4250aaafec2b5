import type { PublicSuffixList } from '@gurl/psl';
import type { Command } from 'commander';
import type { Output } from '../output';
import { addSuffixOptions, type SuffixOptions } from '../suffix-options';

interface Options extends SuffixOptions {
  tree?: boolean;
}

const HELP = `
Examples:
  gurl suffixes | grep '\\.uk$'
  gurl suffixes --tree --icann-only
  gurl suffixes > my-list.dat        # edit it, then pass it to --list`;

/** In the published format, so that the output can be read back with `--list`. */
function* listLines(list: PublicSuffixList, sections: string[]): Iterable<string> {
  if (list.date) yield `// VERSION: ${list.date}`;
  for (const wanted of sections) {
    yield `// ===BEGIN ${wanted.toUpperCase()} DOMAINS===`;
    for (const { rule, section } of list) if (section === wanted) yield rule;
    yield `// ===END ${wanted.toUpperCase()} DOMAINS===`;
  }
}

async function suffixes(options: Options, output: Output): Promise<void> {
  const list = await (await import('../suffix-list')).listOf(options);
  if (options.tree) {
    const tree = list.formatTree({ includePrivate: !options.icannOnly });
    await output.writeAll(tree.split('\n').slice(0, -1));
  } else {
    await output.writeAll(listLines(list, options.icannOnly ? ['icann'] : ['icann', 'private']));
  }
}

export function defineSuffixes(program: Command, output: Output): void {
  const command = program
    .command('suffixes')
    .description('print the Public Suffix List')
    .option('--tree', 'print a tree of labels');
  addSuffixOptions(command)
    .addHelpText('after', HELP)
    .action((options: Options) => suffixes(options, output));
}
