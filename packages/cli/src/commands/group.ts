import { InvalidArgumentError, Option, type Command } from 'commander';
import type { GroupOptions } from '../counting';
import { addProtectOption } from '../display-options';
import type { Grouping } from '../grouping';
import { addInputOptions } from '../input/options';
import { parseCount } from '../option-values';
import type { Output } from '../output';
import { addReadingOptions } from '../reading';
import { addSuffixOptions } from '../suffix-options';
import { bracesHint, parseTemplate, type Template } from '../template';

const KEYS: Grouping[] = ['domain', 'suffix', 'host'];

const HELP = `
An input with no registrable domain (an IP address, say) counts under its host.
A template takes the fields of gurl --help, and needs URLs.

Examples:
  gurl group -f access.log.gz --column referrer --top 10
  gurl group -f access.log --column request --base https://a.com --by '{path}'
  gurl group -f contacts.csv --column email --icann-only
  gurl group --by suffix --json < hosts.txt`;

function parseKey(text: string): Grouping | Template {
  const key = KEYS.find((each) => each === text);
  if (key) return key;
  if (text.includes('{')) return parseTemplate(text);
  const hint = bracesHint(text) ?? "a template has braces, as in '{path}'";
  throw new InvalidArgumentError(`Allowed choices are ${KEYS.join(', ')}, or a template; ${hint}.`);
}

export function defineGroup(program: Command, output: Output): void {
  const command = program
    .command('group')
    .description('count by registrable domain, or by any fields')
    .argument('[INPUT...]', 'URLs, hosts or e-mail addresses');
  addReadingOptions(addInputOptions(command));
  addProtectOption(command);
  addSuffixOptions(command)
    .optionsGroup('Output:')
    .addOption(
      new Option('--by <KEY>', "domain, suffix, host, or a template such as '{path}'")
        .argParser(parseKey)
        .default('domain'),
    )
    .option('--top <N>', 'print only the N largest groups', parseCount)
    .option('--json', 'print JSON Lines')
    .addHelpText('after', HELP)
    .action(async (args: string[], options: GroupOptions) =>
      (await import('../counting')).group(args, options, output),
    );
}
