import { InvalidArgumentError, Option, type Command } from 'commander';
import { collect } from '../option-values';
import { parseTemplate, type Template } from '../template';

export interface Addition {
  name: string;
  template: Template;
}

export interface RecordOptions {
  records?: boolean;
  rewrite?: boolean;
  add?: Addition[];
}

function parseAddition(text: string, earlier: Addition[] = []): Addition[] {
  const [, name, template] = /^([^={\t\r\n]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined) {
    throw new InvalidArgumentError("Write NAME=TEMPLATE, as in 'domain={domain}'.");
  }
  if (earlier.some((other) => other.name === name)) {
    throw new InvalidArgumentError(`"${name}" is added already.`);
  }
  return collect({ name, template: parseTemplate(template) }, earlier);
}

export function addRecordOptions(command: Command): Command {
  const options = [
    new Option('--records', 'print whole lines or rows as they came, in place of URLs'),
    new Option('--rewrite', 'the same, with each URL replaced by its result'),
    new Option(
      '--add <NAME=TEMPLATE>',
      "the same, with one more column or key, as in 'domain={domain}'; repeatable",
    ).argParser(parseAddition),
  ];
  command.optionsGroup('Whole records:');
  for (const option of options) command.addOption(option.conflicts('json'));
  return command;
}

export function printsRecords({ records, rewrite, add }: RecordOptions): boolean {
  return Boolean(records ?? rewrite ?? add);
}
