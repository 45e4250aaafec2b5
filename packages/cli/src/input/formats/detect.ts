// Tells a file's format from its first lines, for `--column`.
import { UsageError } from '../../errors';
import { LINE_END } from '../line-splitter';
import { columnNumber } from './column';
import { findLayout } from './csv/header';
import { holdsAddress, isAddress, sampleRows, type Layout } from './csv/sample';
import { isObjectText, OBJECT_START } from './json/object';
import { hasRequest, isLogColumn, isLogLine, logValues, namesFields, startsLog } from './log/signs';

/** A layout stands for CSV. */
export type Detection = 'jsonl' | 'log' | Layout;

const LINES_SAMPLED = 100;

/** A status, a size, a time or a quoted field, which is no part of a URL that has spaces. */
const SECOND_LOG_FIELD = /^\S+ +(?:[-"[]|\d[\d.:-]*[a-z]{0,2}(?: |$))/;
const JSON_DOCUMENT = /^\s*(?:\[\s*)?\{\s*"/;

/** Those that are not blank. Unless the file `hasEnded`, the last may be cut, and is left out. */
export function firstLines(head: string, hasEnded: boolean): string[] {
  const lines = head.split(LINE_END).slice(0, hasEnded ? undefined : -1);
  return lines.filter((line) => line.trim() !== '').slice(0, LINES_SAMPLED);
}

function formatOfLine(line: string, column: string): 'jsonl' | 'log' | null {
  if (isObjectText(line)) return 'jsonl';
  const mayBeTSV = line.includes('\t') && columnNumber(column) !== null;
  return isLogLine(line) && !mayBeTSV ? 'log' : null;
}

/** The format, if the way that the file starts leaves no doubt. */
export function evidentFormat(lines: string[], column: string): 'jsonl' | 'log' | null {
  if (lines.length === 0) return null;
  const hasDirectives = startsLog(lines[0]);
  if (hasDirectives && lines.some(namesFields)) return 'log';
  return formatOfLine(lines[0], column);
}

/** The format of most lines. The first may be cut, as by `tail -c`. */
function likelyFormat(lines: string[], column: string): 'jsonl' | 'log' | null {
  if (lines.some(namesFields)) return 'log';
  const areMost = (test: (line: string) => boolean): boolean =>
    lines.length > 0 && 2 * lines.filter(test).length >= lines.length;
  const format = (['jsonl', 'log'] as const).find((each) =>
    areMost((line) => formatOfLine(line, column) === each),
  );
  if (format) return format;
  return isLogColumn(column) && areMost(hasRequest) ? 'log' : null;
}

/** For a file with no header: whether spaces find URLs in the column where the separator does not. */
function isLogRatherThan(
  { delimiter, width, column }: Layout,
  head: string,
  lines: string[],
): boolean {
  if (width === 1) return lines.length > 0 && lines.every((line) => SECOND_LOG_FIELD.test(line));
  if (delimiter === '\t') return false;
  const rows = sampleRows(head).find(([row]) => row?.delimiter === delimiter) ?? [];
  const cells = rows.map((row) => row.cells[column] ?? '');
  if (holdsAddress(cells) || cells.some((cell) => isAddress(cell) || cell[0] === '/')) return false;
  return holdsAddress(logValues(lines, column + 1));
}

/** For a file that has no such column as CSV, which `error` says. */
function lastResort(head: string, lines: string[], column: string, error: UsageError): Detection {
  // The first line may be longer than the head.
  if (lines.length === 0 && OBJECT_START.test(head)) return 'jsonl';
  if (head[0] === '{' && lines.some(isObjectText)) return 'jsonl';
  if (JSON_DOCUMENT.test(head)) {
    throw new UsageError(
      'it is JSON, but not one object on each line; convert it with jq -c, or use --extract',
    );
  }
  if (isLogColumn(column) && head.trim() === '') return 'log';
  if (lines.some((line) => formatOfLine(line, column) === 'log')) return 'log';
  const number = columnNumber(column) ?? 0;
  const values = number > 1 ? logValues(lines, number) : [];
  if (holdsAddress(values) || values.some((value) => value[0] === '/')) return 'log';
  throw values.length > 0 ? new UsageError(`${error.message}; for a log, use --format log`) : error;
}

function tryLayout(head: string, column: string): Layout | UsageError {
  try {
    return findLayout(head, column);
  } catch (error) {
    if (error instanceof UsageError) return error;
    throw error;
  }
}

export function detectFormat(head: string, lines: string[], column: string): Detection {
  const evident = evidentFormat(lines, column);
  if (evident) return evident;
  const layout = tryLayout(head, column);
  if (layout instanceof UsageError) {
    return likelyFormat(lines, column) ?? lastResort(head, lines, column, layout);
  }
  if (layout.headerLine > 0) return layout;
  return likelyFormat(lines, column) ?? (isLogRatherThan(layout, head, lines) ? 'log' : layout);
}
