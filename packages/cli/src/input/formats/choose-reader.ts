import { peek } from '../bytes';
import type { Format } from '../input-options';
import type { Notices } from '../notices';
import type { RecordReader, RecordSink } from '../record';
import { findLayout } from './csv/header';
import { csvReader } from './csv/csv-reader';
import { detectFormat, evidentFormat, firstLines, type Detection } from './detect';
import { jsonReader } from './json/json-reader';
import { logReader } from './log/log-reader';

const HEAD_LENGTH = 64 * 1024;

export interface ColumnOptions {
  column: string;
  format: Format | undefined;
  /** Whether a file with no text is no fault, as one among several that were rotated is not. */
  mayBeEmpty: boolean;
}

function formatOf(head: string, { column, format, mayBeEmpty }: ColumnOptions): Detection {
  if (mayBeEmpty && head === '') return 'log';
  if (format === 'csv') return findLayout(head, column);
  return format ?? detectFormat(head, firstLines(head, head.length < HEAD_LENGTH), column);
}

/** The reader for a column of a file, and all the file's chunks again. */
export async function chooseReader(
  chunks: AsyncIterable<string>,
  options: ColumnOptions,
  sink: RecordSink,
  notices: Notices,
): Promise<[RecordReader, AsyncIterable<string>]> {
  const { column, format } = options;
  // Only CSV has to wait for the whole head, so `tail -f` of a log is answered at once.
  const [read, all] = await peek(chunks, (pieces) => {
    const text = pieces.join('');
    if (text.length >= HEAD_LENGTH) return true;
    return format ? format !== 'csv' : evidentFormat(firstLines(text, false), column) !== null;
  });
  const choice = formatOf(read.join(''), options);
  if (typeof choice === 'object') return [csvReader(choice, sink, notices), all];
  return [choice === 'log' ? logReader(column, sink) : jsonReader(column, sink, notices), all];
}
