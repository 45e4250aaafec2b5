// Works out a result for each input, for `gurl` and `gurl filter`.
import type { URLError } from '@gurl/util';
import { Option, type Command } from 'commander';
import { displayFor, type ProtectOptions } from './display-options';
import { UsageError } from './errors';
import type { Display, DomainLookup, Subject } from './fields';
import type { Consumer } from './input/consumer';
import { describePlace, type InputHandler, type Place } from './input/place';
import type { Output } from './output';
import { describeFault } from './reading';
import { addRecordOptions, printsRecords, type RecordOptions } from './records/options';
import type { SuffixOptions } from './suffix-options';
import { parseTemplate, type Template } from './template';
import { transformOf, type TransformOptions } from './transform';
import { urlPrinterOf } from './url-printer';

export interface ResultOptions extends RecordOptions, ProtectOptions {
  get?: Template;
  json?: boolean;
  unique?: boolean;
}

/** Which URLs `gurl filter` wants. */
export interface Selection {
  passes(spec: string): boolean;
  isInverted: boolean;
}

export interface ResultSink {
  /** `result` is `spec`, or what `--get` makes of it. `subject` is given if an option needs fields. */
  valid(input: string, place: Place, spec: string, result: string, subject: Subject | null): void;
  /** The input has been reported already. */
  invalid(place: Place, error: object): void;
}

export function addResultOptions(command: Command): Command {
  command
    .optionsGroup('Output:')
    .option('--get <TEMPLATE>', "print fields, as in '{host}\\t{path}'", parseTemplate)
    .addOption(new Option('--json', 'print JSON Lines, invalid inputs included').conflicts('get'))
    .option('--unique', 'print each result once, or the first record that has it');
  return addRecordOptions(command);
}

function needsFields({ get, json, add }: ResultOptions): boolean {
  return Boolean(get ?? json ?? add);
}

function templatesOf({ get, add = [] }: ResultOptions): Template[] {
  return [...(get ? [get] : []), ...add.map(({ template }) => template)];
}

/** `null` if nothing needs it. A list that was named is read all the same, to report its faults. */
async function lookupFor(options: ResultOptions & SuffixOptions): Promise<DomainLookup | null> {
  if (!needsFields(options) && !options.list) return null;
  const { lookupOf, toDomainOptions } = await import('./suffix-list');
  return lookupOf(await toDomainOptions(options));
}

function handlerOf(
  options: ResultOptions & TransformOptions,
  { lookup, display }: { lookup: DomainLookup | null; display: Display | null },
  output: Output,
  sink: ResultSink,
): InputHandler {
  const { get } = options;
  const { toURL, toSpec } = transformOf(options);

  function reject(place: Place, reason: string, error: object): void {
    output.invalid(describePlace(place), reason, place.written);
    sink.invalid(place, error);
  }

  function rejectURL(input: string, place: Place, error: URLError): void {
    reject(place, describeFault(error, options, input), error);
  }

  function readSpec(input: string, place: Place): void {
    const spec = toSpec(input);
    if (typeof spec !== 'string') rejectURL(input, place, spec);
    else sink.valid(input, place, spec, spec, null);
  }

  function readFields(input: string, place: Place): void {
    const { url, changes } = toURL(input);
    const { error, spec } = url;
    if (error) return rejectURL(input, place, error);
    const subject = { url, changes, place, lookup: lookup!, display };
    sink.valid(input, place, spec, get ? get.textFor(subject) : spec, subject);
  }

  const read = needsFields(options) ? readFields : readSpec;
  return (input, place, fault) => {
    if (fault) reject(place, fault, { code: 'unreadable-input', message: fault });
    else read(input, place);
  };
}

/** Warns of options that will not do what they seem to. */
function checkOptions(options: ResultOptions & TransformOptions, output: Output): void {
  const { get, add = [], rewrite, unique, set, append, normalize } = options;
  for (const { hint } of templatesOf(options)) if (hint) output.message(hint);
  if (!printsRecords(options)) return;
  if (templatesOf(options).some(({ hasLineBreak }) => hasLineBreak)) {
    throw new UsageError('a line break in a template would make two records of one');
  }
  if (rewrite || unique) return;
  if (get) throw new UsageError('with whole records, --get needs --rewrite or --unique; try --add');
  if (add.length === 0 && (set || append || normalize)) {
    output.message('--records prints records as they came; to change their URLs, use --rewrite');
  }
}

export async function printerOf(
  options: ResultOptions & TransformOptions & SuffixOptions,
  output: Output,
  selection: Selection | null = null,
): Promise<Consumer> {
  checkOptions(options, output);
  const records = printsRecords(options)
    ? new (await import('./records/printer')).RecordPrinter(options, selection, output)
    : undefined;
  const sink = records ?? (await urlPrinterOf(options, selection, output));
  const lookup = await lookupFor(options);
  const display = await displayFor(templatesOf(options), options, output);
  return { input: handlerOf(options, { lookup, display }, output, sink), records };
}
