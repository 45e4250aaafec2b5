// `--column 2`: a position in a file with no header, unless a header has a column of that name.
import { UsageError } from '../../../errors';
import { holdsAddress, isAddress, type Layout, type SampleRow } from './sample';

/** Whether a row that has the number in a cell is data, as the second of `1,a.com` `2,b.com` is. */
export function isDataRow(samples: SampleRow[][], match: Layout, number: number): boolean {
  if (number > match.width) return false;
  const rows = samples.find(([first]) => first?.delimiter === match.delimiter) ?? samples[0];
  const isData = ({ cells }: SampleRow): boolean =>
    cells.length === match.width && (holdsAddress(cells) || isAddress(cells[number - 1]));
  if (rows.some((row) => row.line <= match.headerLine && isData(row))) return true;

  const below = rows
    .filter(({ line }) => line > match.headerLine)
    .map(({ cells }) => cells[match.column]?.trim())
    .filter(Boolean);
  return below.length > 0 && below.every((cell) => /^\d+$/.test(cell));
}

interface Split {
  layout: Layout;
  /** How well the delimiter fits, by the weightiest measure first. */
  merits: number[];
  values: string;
}

function splitOf(sample: SampleRow[], column: number): Split | null {
  const rows = sample.filter(({ cells }) => cells.length > 1 || cells[0].trim() !== '');
  const widths = rows.map(({ cells }) => cells.length).filter((width) => width > 1);
  if (2 * widths.length <= rows.length) return null;

  const rowsOfWidth = (width: number): number => widths.filter((other) => other === width).length;
  const [width] = [...new Set(widths)].sort((a, b) => rowsOfWidth(b) - rowsOfWidth(a) || a - b);
  const [{ delimiter }] = rows;
  const values = rows.map(({ cells }) => cells[column]);
  return {
    layout: { delimiter, column, width, headerLine: 0 },
    merits: [
      // The other delimiters all occur in URLs.
      Number(delimiter === '\t'),
      values.filter((value) => isAddress(value)).length,
      Number(width > column),
      rowsOfWidth(width),
      -rows.filter(({ cells }) => cells.some((cell) => cell.includes('"'))).length,
    ],
    values: values.join('\n'),
  };
}

function bestFirst(a: Split, b: Split): number {
  return b.merits.map((merit, i) => merit - a.merits[i]).find(Boolean) ?? 0;
}

/** The separator is the one that splits most rows, and splits them alike. */
export function layoutByNumber(samples: SampleRow[][], number: number): Layout {
  const column = number - 1;
  const [best, next] = samples.flatMap((rows) => splitOf(rows, column) ?? []).sort(bestFirst);
  if (next && bestFirst(best, next) === 0 && best.values !== next.values) {
    const both = `"${best.layout.delimiter}" or "${next.layout.delimiter}"`;
    throw new UsageError(`the separator could be ${both}; add a header row, and name the column`);
  }

  const layout = best?.layout ?? { delimiter: '\t', column, width: 1, headerLine: 0 };
  const rows = samples.flat().filter(({ delimiter }) => delimiter === layout.delimiter);
  const isEmpty = rows.every(({ cells }) => cells.join('').trim() === '');
  if (isEmpty || rows.some(({ cells }) => cells.length > column)) return layout;
  const fields = layout.width === 1 ? '1 field' : `${layout.width} fields`;
  throw new UsageError(`there is no column ${number}; the rows have ${fields}`);
}
