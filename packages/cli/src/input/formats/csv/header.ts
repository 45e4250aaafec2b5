// Finds the header row, and with it the separator: title rows above it make a guess from the first
// line worthless, but the column's name is known.
import { UsageError } from '../../../errors';
import { excerpt } from '../../../output/quoting';
import { columnNumber, isSameName } from '../column';
import { isDataRow, layoutByNumber } from './numbered';
import { holdsAddress, NO_DELIMITER, sampleRows, type Layout, type SampleRow } from './sample';

function namesIn({ cells }: SampleRow): string[] {
  return cells.map((cell) => cell.trim()).filter(Boolean);
}

function missingColumn(candidates: SampleRow[], name: string): UsageError {
  // A header holds no address, and splits into several names as the row under it does.
  const scores = candidates.map((candidate, i) => {
    const width = namesIn(candidate).length;
    const next = candidates[i + 1];
    const fitsNext = next?.delimiter === candidate.delimiter && namesIn(next).length > 1;
    if (holdsAddress(candidate.cells)) return 0;
    return fitsNext ? 2 * width : width;
  });
  const likeliest = candidates[scores.indexOf(Math.max(...scores))];
  const found = likeliest ? namesIn(likeliest).map((cell) => `"${excerpt(cell)}"`) : [];
  const hint = found.length > 0 ? `the columns are ${found.join(', ')}` : 'no row could be read';
  const isHeaderless = likeliest !== undefined && holdsAddress(likeliest.cells);
  const advice = isHeaderless ? "; with no header, give the column's number" : '';
  return new UsageError(`there is no column "${name}"; ${hint}${advice}`);
}

/** `name` is a header's text, or else a number from 1. */
export function findLayout(head: string, name: string): Layout {
  const samples = sampleRows(head);
  const candidates = samples.flat();
  const number = columnNumber(name);
  const isNamed = (cell: string): boolean => isSameName(cell, name);
  const matches = candidates
    .filter(({ cells }) => cells.some(isNamed))
    .sort((a, b) => a.line - b.line || b.cells.length - a.cells.length);
  // A title can be the column's name alone, so a row of several names goes first, unless it is data.
  const header =
    matches.find((match) => namesIn(match).length > 1 && !holdsAddress(match.cells)) ?? matches[0];
  if (!header) {
    if (number === null) throw missingColumn(candidates, name);
    return layoutByNumber(samples, number);
  }

  const { cells, delimiter, line } = header;
  const columnsWhere = (test: (cell: string) => boolean): number[] =>
    [...cells.keys()].filter((i) => test(cells[i]));
  const exact = columnsWhere((cell) => cell.trim() === name);
  const columns = exact.length > 0 ? exact : columnsWhere(isNamed);
  const layout = {
    delimiter,
    column: columns[0],
    width: cells.length,
    headerLine: line,
    names: cells,
  };
  if (number !== null && isDataRow(samples, layout, number)) return layoutByNumber(samples, number);
  if (columns.length > 1) {
    const numbers = columns.map((i) => i + 1).join(' and ');
    throw new UsageError(`columns ${numbers} are all named "${name}"; rename all but one`);
  }
  return cells.length > 1 ? layout : { ...layout, delimiter: NO_DELIMITER };
}
