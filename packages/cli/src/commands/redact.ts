import type { Command } from 'commander';
import { readInputs } from '../input/inputs';
import { addFileOptions, type InputOptions } from '../input/options';
import { collect } from '../option-values';
import type { Output } from '../output';

interface Options extends InputOptions {
  param?: string[];
}

const HELP = `
Usernames, passwords and the values of parameters such as token, api_key and
X-Amz-Signature become REDACTED. A space or a quote ends a URL. Every other
byte stays as it is.

Examples:
  gurl redact -f access.log.gz > shareable.log
  tail -f app.log | gurl redact --param code --param '*_key'`;

export function defineRedact(program: Command, output: Output): void {
  const command = program
    .command('redact')
    .description('print text without the secrets in its URLs')
    .argument('[TEXT...]', 'lines; with none and no -f, standard input is read');
  addFileOptions(command)
    .optionsGroup('Secrets:')
    .option('--param <NAME>', 'one more secret parameter; * is any text', collect<string>)
    .addHelpText('after', HELP)
    .action(async (args: string[], options: Options) => {
      const { Redactor } = await import('../records/redactor');
      await readInputs(args, options, output, { records: new Redactor(options.param, output) });
    });
}
