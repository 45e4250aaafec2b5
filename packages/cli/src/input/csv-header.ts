// Finds the header row, and with it the separator: title rows above it make a guess from the first
// line worthless, but the column's name is known.
import { parse, type Options } from 'csv-parse/sync';
import { UsageError } from '../errors';
import { shorten } from '../printable';

export interface Header {
  delimiter: string;
  /** Counted in records, from 0. */
  row: number;
  cells: string[];
}

const DELIMITERS = [',', ';', '\t', '|'];
/** For a file of one column, whose URLs may hold any of the real ones unquoted. */
const NO_DELIMITER = '\0\uffff';
const ROWS_SEARCHED = 100;

export function csvOptions(delimiter: string): Options {
  return {
    delimiter,
    record_delimiter: '\n',
    bom: true,
    ltrim: delimiter !== '\t',
    relax_quotes: true,
    relax_column_count: true,
  };
}

function comparable(name: string): string {
  return name.trim().replace(/\s+/g, ' ').normalize().toLowerCase();
}

/** The first rows, as each delimiter splits them. */
function candidatesIn(head: string): Header[] {
  return DELIMITERS.flatMap((delimiter) => {
    // The head may end inside a quoted field.
    const options = { ...csvOptions(delimiter), skip_records_with_error: true, to: ROWS_SEARCHED };
    return parse(head, options).map((cells: string[], row: number) => ({ delimiter, row, cells }));
  });
}

function namesIn({ cells }: Header): string[] {
  return cells.map((cell) => cell.trim()).filter(Boolean);
}

export function holdsAddress(cells: string[]): boolean {
  return cells.some((cell) => /:\/\/|\w@\w/.test(cell));
}

function missingColumn(candidates: Header[], name: string): UsageError {
  // A header holds no address, and splits into several names as the row under it does.
  const scores = candidates.map((candidate, i) => {
    const width = namesIn(candidate).length;
    const next = candidates[i + 1];
    const fitsNext = next?.delimiter === candidate.delimiter && namesIn(next).length > 1;
    if (holdsAddress(candidate.cells)) return 0;
    return fitsNext ? 2 * width : width;
  });
  const likeliest = candidates[scores.indexOf(Math.max(...scores))];
  const found = likeliest ? namesIn(likeliest).map((cell) => `"${shorten(cell)}"`) : [];
  const hint = found.length > 0 ? `the columns are ${found.join(', ')}` : 'no row could be read';
  return new UsageError(`there is no column "${name}"; ${hint}`);
}

export function findHeader(head: string, name: string): Header & { column: number } {
  const candidates = candidatesIn(head);
  const isNamed = (cell: string): boolean => comparable(cell) === comparable(name);
  const matches = candidates
    .filter(({ cells }) => cells.some(isNamed))
    .sort((a, b) => a.row - b.row || b.cells.length - a.cells.length);
  // A title can be the column's name alone, so a row of several names goes first, unless it is data.
  const header =
    matches.find((match) => namesIn(match).length > 1 && !holdsAddress(match.cells)) ?? matches[0];
  if (!header) throw missingColumn(candidates, name);

  const { cells } = header;
  const columnsWhere = (test: (cell: string) => boolean): number[] =>
    [...cells.keys()].filter((i) => test(cells[i]));
  const exact = columnsWhere((cell) => cell.trim() === name);
  const columns = exact.length > 0 ? exact : columnsWhere(isNamed);
  if (columns.length > 1) {
    const numbers = columns.map((i) => i + 1).join(' and ');
    throw new UsageError(`columns ${numbers} are all named "${name}"; rename all but one`);
  }
  const delimiter = cells.length > 1 ? header.delimiter : NO_DELIMITER;
  return { ...header, delimiter, column: columns[0] };
}
