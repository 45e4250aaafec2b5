import { isatty } from 'node:tty';
import type { Command } from 'commander';
import { addProtectOption } from '../display-options';
import { addEditOptions } from '../edits';
import { FIELD_NAMES } from '../fields';
import { readInputs } from '../input/inputs';
import { addInputOptions, type InputOptions } from '../input/options';
import { addNormalizeOptions } from '../normalize-options';
import type { Output } from '../output';
import { addReadingOptions } from '../reading';
import { addResultOptions, printerOf, type ResultOptions } from '../results';
import { addSuffixOptions, type SuffixOptions } from '../suffix-options';
import type { TransformOptions } from '../transform';

type Options = InputOptions & TransformOptions & ResultOptions & SuffixOptions;

const FIELD_LINES = FIELD_NAMES.join(', ').replace(/(.{1,77})(?: |$)/g, '  $1\n');

const DESCRIPTION = `Prints URLs in canonical form, and says why an invalid one is invalid.

Examples:
  gurl 'HTTP://Example.COM:80/a/../b'
  gurl -f urls.txt.gz --get '{host} {domain} {query:id}'
  gurl -f export.csv --column url --add 'domain={domain}'
  gurl -f export.csv --column url --drop-param 'utm_*' --unique --rewrite
  gurl -f notes.md --extract --set scheme=https --rewrite
  gurl group -f access.log.gz --column referrer --top 10
  gurl filter -f events.jsonl --column request.url --block ads.txt --records
  gurl explain 'https://user@bücher.example:8443/a?q=1#top'
  gurl help filter`;

const HELP = `
Fields for --get, --add and group --by:
${FIELD_LINES}  query:NAME           a parameter, decoded
  path:N               a segment, from 1; -1 is the last
  :port, ?query, #ref  the part with its delimiter, or nothing
  decoded:FIELD        a field with its percent-escapes decoded

Exit status: 0 all valid, 1 some input invalid, 2 wrong usage or a bad file.`;

async function canonicalizeAll(args: string[], options: Options, output: Output): Promise<void> {
  const printer = await printerOf(options, output);
  await readInputs(args, options, output, printer);
}

export function defineCanonicalize(program: Command, output: Output): void {
  program.description(DESCRIPTION);
  program.argument('[URL...]', 'URLs; with none and no -f, standard input is read');
  addInputOptions(program);
  addReadingOptions(program);
  addResultOptions(program);
  addEditOptions(program);
  addNormalizeOptions(program);
  addProtectOption(program);
  addSuffixOptions(program)
    .addHelpText('after', HELP)
    .action((args: string[], options: Options) => {
      const isBare = process.argv.length === 2 && isatty(0);
      return isBare ? program.help({ error: true }) : canonicalizeAll(args, options, output);
    });
}
