import type { Command } from 'commander';
import { UsageError } from '../errors';
import { FileOption } from '../file-arguments';
import { STANDARD_INPUT } from '../input/bytes';
import { readInputs } from '../input/inputs';
import { addInputOptions, filesToRead, type InputOptions } from '../input/options';
import type { Output } from '../output';
import { addReadingOptions, type ReadingOptions } from '../reading';
import { addResultOptions, printerOf, type ResultOptions } from '../results';
import type { RuleOptions } from '../rules';
import { addSuffixOptions, type SuffixOptions } from '../suffix-options';

interface Options extends RuleOptions, InputOptions, ReadingOptions, ResultOptions, SuffixOptions {
  invert?: boolean;
}

const HELP = `
A rule file has a rule on each line, and # comments:
  example.com          this host and those under it; .example.com is it alone
  example.com/a?b=1    with this path prefix and this parameter
  0.0.0.0 example.com  a line of a hosts file
  10.0.0.0/8           an address range
The most specific rule wins. An invalid URL is reported, and never passes.

Examples:
  gurl filter --block hosts.txt.gz --skip-bad-rules -f urls.txt
  gurl filter --allow scope.txt --only-public --unique < links.txt
  gurl filter -f events.jsonl --column request.url --block ads.txt --records
  gurl filter --block phishing.txt --invert --extract -f proxy.log`;

async function filter(args: string[], options: Options, output: Output): Promise<void> {
  const { block = [], allow = [], list = [], invert = false } = options;
  if (block.length + allow.length === 0 && !options.onlyPublic) {
    throw new UsageError('filter needs --block FILE, --allow FILE or --only-public');
  }
  const files = filesToRead(args, options);
  const others = [...block, ...allow, ...list].filter((path) => path === STANDARD_INPUT);
  if (others.length + Number(files.includes(STANDARD_INPUT)) > 1) {
    throw new UsageError('standard input can be read only once: name the URLs with -f FILE');
  }
  const passes = await (await import('../rules')).judgeOf(options, output);
  const selection = { passes, isInverted: invert };
  const printer = await printerOf(options, output, selection);
  // With arguments alone, --encoding is for the rule files.
  const input = files.length > 0 ? options : { ...options, encoding: undefined };
  await readInputs(args, input, output, printer);
}

export function defineFilter(program: Command, output: Output): void {
  const command = program
    .command('filter')
    .description('print the URLs that your rules do not block')
    .argument('[URL...]', 'URLs; with none and no -f, standard input is read')
    .optionsGroup('Rules:')
    .addOption(new FileOption('--block <FILE>', 'drop what the rules in these files match'))
    .addOption(
      new FileOption('--allow <FILE>', 'exceptions; with no --block, keep only what they match'),
    )
    .option('--only-public', 'also drop localhost, non-public addresses and URLs with no host')
    .option('--invert', 'print what would be dropped')
    .option('--skip-bad-rules', 'report bad rules and go on without them');
  addInputOptions(command);
  addReadingOptions(command);
  addResultOptions(command);
  addSuffixOptions(command)
    .addHelpText('after', HELP)
    .action((args: string[], options: Options) => filter(args, options, output));
}
