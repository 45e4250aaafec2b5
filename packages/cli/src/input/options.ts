import { InvalidArgumentError, Option, type Command } from 'commander';
import { UsageError } from '../errors';
import { FileOption } from '../file-arguments';
import { STANDARD_INPUT } from './bytes';
import { iconv } from './encoding/codec';
import type { Format } from './formats/choose';

export interface InputOptions {
  file?: string[];
  column?: string;
  format?: Format;
  encoding?: string;
  extract?: boolean;
  extractText?: boolean;
  refang?: boolean;
  quiet?: boolean;
}

const FORMATS: Format[] = ['csv', 'jsonl', 'log'];

function parseEncoding(name: string): string {
  if (iconv().encodingExists(name)) return name;
  throw new InvalidArgumentError('Try utf-8, utf-16le, windows-1252 or shift_jis.');
}

/** For a command that reads whole lines. */
export function addFileOptions(command: Command): Command {
  return command
    .optionsGroup('Input:')
    .addOption(
      new FileOption('-f, --file <FILE>', 'read inputs from files, or - for standard input'),
    )
    .option('--encoding <NAME>', "the files' encoding, where it is not detected", parseEncoding);
}

export function addInputOptions(command: Command): Command {
  return addFileOptions(command)
    .option(
      '--column <NAME>',
      "read a CSV column, a JSON line's key or dotted path, or a log's request or referrer; or give a number",
    )
    .addOption(new Option('--format <FORMAT>', 'for --column, if not detected').choices(FORMATS))
    .addOption(
      new Option('--extract', 'take the URLs in each line of a log, JSON or HTML').conflicts([
        'base',
        'fixup',
      ]),
    )
    .addOption(
      new Option('--extract-text', 'take the links and e-mail addresses in prose').conflicts([
        'base',
        'fixup',
        'extract',
      ]),
    )
    .option('--refang', 'when extracting, read defanged links such as hxxp://example[.]com')
    .option('--quiet', 'count invalid inputs, in place of a message for each');
}

export function filesToRead(args: string[], { file }: InputOptions): string[] {
  return file ?? (args.length > 0 ? [] : [STANDARD_INPUT]);
}

export function checkInputOptions(files: string[], options: InputOptions): void {
  if (files.length === 0 && (options.column ?? options.encoding) !== undefined) {
    throw new UsageError('--column and --encoding apply to files: name one with -f');
  }
  if (options.refang && !options.extract && !options.extractText) {
    throw new UsageError('--refang applies to the links in text: add --extract or --extract-text');
  }
  if (options.format !== undefined && options.column === undefined) {
    throw new UsageError('--format says how to find a column: name one with --column');
  }
}
