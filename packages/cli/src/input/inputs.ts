// Turns arguments, files and standard input into one stream of records.
import { isAscii } from 'node:buffer';
import { existsSync } from 'node:fs';
import type { Output } from '../output';
import { STANDARD_INPUT } from './bytes';
import type { Consumer } from './consumer';
import { EightBitCodec } from './encoding/eight-bit';
import type { Job } from './file';
import { lineRecord, LINES_SHAPE } from './formats/lines';
import type { LinkReader } from './links';
import { MailScreen } from './mail-screen';
import { checkInputOptions, filesToRead, type InputOptions } from './options';
import { Place } from './place';
import { argumentWarning } from './screen';

function namesFile(text: string): boolean {
  return text === STANDARD_INPUT || (/^\w.*\.\w+$/.test(text) && existsSync(text));
}

/** Each argument is a record of its own, and one input unless links are taken from it. */
function readArguments(args: string[], { output, consumer, links }: Job): void {
  const { input: handle, records } = consumer;
  const place = new Place();
  const codec = new EightBitCodec(isAscii(Buffer.from(args.join(''))) ? null : 'utf-8');
  const storage = { codec, hasMark: false };
  records?.start({ name: 'the command line', place, storage, shape: LINES_SHAPE, links });
  const mail = new MailScreen({ warn: (message) => output.message(`the arguments: ${message}`) });
  for (const text of args) {
    const name = `argument ${++place.number}`;
    if (!text.includes('://') && (namesFile(text) || (!handle && existsSync(text)))) {
      output.message(`${name} is taken as an input; to read a file, use -f ${text}`);
    }
    const record = lineRecord(text, '\n', place.number);
    [place.field] = record.fields;
    place.written = text.trim();
    place.begin = links ? 0 : text.indexOf(place.written);
    const warning = links || !handle ? null : argumentWarning(place.written);
    if (warning) output.message(`${name} ${warning}`);
    if (links && handle) links.read(text, false, place, handle, { mail });
    else handle?.(place.written, place);
    records?.record(record);
  }
  records?.end();
}

async function linkReaderFor(
  { extract, extractText, refang }: InputOptions,
  output: Output,
): Promise<LinkReader | null> {
  if (!extract && !extractText) return null;
  const { LinkReader } = await import('./links');
  return new LinkReader({ format: extract ? 'log' : 'text', refang }, (text) =>
    output.message(text),
  );
}

/** Arguments first, then each file; standard input when there are neither. */
export async function readInputs(
  args: string[],
  options: InputOptions,
  output: Output,
  consumer: Consumer,
): Promise<void> {
  const files = filesToRead(args, options);
  checkInputOptions(files, options);
  output.isQuiet = options.quiet ?? false;
  const job = { options, output, consumer, links: await linkReaderFor(options, output) };
  if (args.length > 0) readArguments(args, job);
  for (const path of files) {
    await (await import('./file')).readFile(path, new Place(path, files.length > 1), job);
  }
}
