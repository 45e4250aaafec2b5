// Tells a file's format from its first lines, for `--column`.
import { UsageError } from '../../errors';
import { peek } from '../bytes';
import { LINE_END } from '../lines';
import type { Notices } from '../notices';
import type { RecordReader, RecordSink } from '../record';
import { hasLogFields } from '../screen';
import { columnNumber } from './column';
import { findLayout } from './csv/header';
import { csvReader } from './csv/reader';
import { holdsAddress, sampleRows, type Layout } from './csv/sample';
import { isObjectText, OBJECT_START } from './json/object';
import { jsonReader } from './json/reader';
import { readField } from './log/field';
import { FIELDS_LINE, isAccessLogField, logReader } from './log/reader';
import { skipFields } from './log/split';

export type Format = 'csv' | 'jsonl' | 'log';

const HEAD_LENGTH = 64 * 1024;
const LINES_SAMPLED = 100;

/** The time and the request of the common and combined formats. */
const ACCESS_LOG_LINE = /^[^"\t[]*(?:\[[^[\]]*\][^"\t[]*)?\[\d[^[\]]*\] "/;

/** Those that are not blank. Unless the file `hasEnded`, the last may be cut, and is left out. */
function firstLines(head: string, hasEnded: boolean): string[] {
  const lines = head.split(LINE_END).slice(0, hasEnded ? undefined : -1);
  return lines.filter((line) => line.trim() !== '').slice(0, LINES_SAMPLED);
}

/** The format, if the lines leave no doubt. The first may be cut, as by `tail -c`. */
function evidentFormat(lines: string[]): Format | null {
  const areSuch = (test: (line: string) => boolean): boolean =>
    lines.length > 0 && (test(lines[0]) || 2 * lines.filter(test).length >= lines.length);
  if (areSuch(isObjectText)) return 'jsonl';
  if (lines.some((line) => FIELDS_LINE.test(line))) return 'log';
  return areSuch((line) => ACCESS_LOG_LINE.test(line)) ? 'log' : null;
}

/** The values of a field, where the lines are read as a log. */
function logValues(lines: string[], number: number): string[] {
  return lines.flatMap((line) => {
    const begin = skipFields(line, 0, number - 1, 'server');
    const [field] = begin < 0 ? [] : readField(line, begin, 'server', 'unknown');
    return field && field.fault === undefined ? [field.value] : [];
  });
}

/** For a numbered column: whether spaces part the lines more to the purpose than `layout` does. */
function isLogRatherThan(
  layout: Layout | null,
  head: string,
  lines: string[],
  number: number,
): boolean {
  if (layout !== null && layout.headerLine > 0) return false;
  if (layout?.width === 1 || (layout === null && number === 1)) return hasLogFields(lines);
  const values = logValues(lines, number);
  if (layout === null) return holdsAddress(values) || values.some((value) => value[0] === '/');
  const rows = sampleRows(head).find(([row]) => row?.delimiter === layout.delimiter) ?? [];
  return holdsAddress(values) && !holdsAddress(rows.map(({ cells }) => cells[number - 1] ?? ''));
}

/** What is left when the format is not evident: CSV, or else whatever has the column. */
function layoutOrFormat(head: string, lines: string[], column: string): Layout | Format {
  const number = columnNumber(column);
  try {
    const layout = findLayout(head, column);
    return number !== null && isLogRatherThan(layout, head, lines, number) ? 'log' : layout;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    if (number !== null && isLogRatherThan(null, head, lines, number)) return 'log';
    if (isAccessLogField(column) && head.trim() === '') return 'log';
    if (lines.some((line) => ACCESS_LOG_LINE.test(line))) return 'log';
    // The first line may be longer than the head.
    if (lines.length === 0 && OBJECT_START.test(head)) return 'jsonl';
    if (number !== null && logValues(lines, number).length > 0)
      error.message += '; for a log, use --format log';
    if (!/^\s*(?:\[\s*)?\{\s*"/.test(head)) throw error;
    if (head[0] === '{' && lines.slice(1).some(isObjectText)) return 'jsonl';
    throw new UsageError(
      'it is JSON, but not one object on each line; convert it with jq -c, or use --extract',
    );
  }
}

/** The reader for a file, and all its chunks again. */
export async function chooseReader(
  chunks: AsyncIterable<string>,
  { column, format }: { column: string; format?: Format },
  sink: RecordSink,
  notices: Notices,
): Promise<[RecordReader, AsyncIterable<string>]> {
  // Only CSV has to wait for the whole head, so `tail -f` of a log is answered at once.
  const [read, all] = await peek(chunks, (sofar) => {
    const text = sofar.join('');
    if (text.length >= HEAD_LENGTH) return true;
    return (format ?? evidentFormat(firstLines(text, false)) ?? 'csv') !== 'csv';
  });
  const head = read.join('');
  const lines = firstLines(head, head.length < HEAD_LENGTH);
  const choice =
    format === 'csv'
      ? findLayout(head, column)
      : (format ?? evidentFormat(lines) ?? layoutOrFormat(head, lines, column));
  if (typeof choice === 'object') return [csvReader(choice, sink, notices), all];
  return [choice === 'log' ? logReader(column, sink) : jsonReader(column, sink, notices), all];
}
