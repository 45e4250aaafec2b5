import { Option, type Command } from 'commander';
import { addProtectOption } from '../display-options';
import { UsageError } from '../errors';
import { FileOption } from '../file-arguments';
import { STANDARD_INPUT, statOf } from '../input/bytes';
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
Lists for dnsmasq, Unbound, AdGuard DNS and response policy zones are read too.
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
  const lastRules = block.length > 1 ? block.at(-1) : allow.length > 1 ? allow.at(-1) : undefined;
  if (lastRules && !options.file && args.length === 0 && statOf(0).isCharacterDevice()) {
    output.message(`${lastRules} is read as rules; to filter a file, name it with -f`);
    await output.flush();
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
    .addOption(
      new Option(
        '--syntax <SYNTAX>',
        'wildcard: *.a.com covers a.com too; squid: .a.com covers subdomains, and a.com does not',
      ).choices(['wildcard', 'squid']),
    )
    .option('--only-public', 'also drop localhost, non-public addresses and URLs with no host')
    .option('--invert', 'print what would be dropped')
    .option('--skip-bad-rules', 'report bad rules and go on without them');
  addInputOptions(command);
  addReadingOptions(command);
  addResultOptions(command);
  addProtectOption(command);
  addSuffixOptions(command)
    .addHelpText('after', HELP)
    .action((args: string[], options: Options) => filter(args, options, output));
}
