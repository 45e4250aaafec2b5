import { finished } from 'node:stream/promises';
import { CsvError, parse } from 'csv-parse';
import { UsageError } from '../errors';
import { peek } from './bytes';
import { csvOptions, findHeader, holdsAddress, type Header } from './csv-header';
import { MAX_LINE_LENGTH, type RecordSink } from './lines';

const HEAD_LENGTH = 64 * 1024;

function countLineBreaks(cells: string[]): number {
  return cells.reduce(
    (sum, cell) => sum + (cell.includes('\n') ? cell.split('\n').length - 1 : 0),
    0,
  );
}

/** What would otherwise cut a URL short, shift it or swallow it, unnoticed. */
function faultIn(cells: string[], header: Header & { column: number }): string | null {
  const counts = (): string =>
    `the row has ${cells.length} fields and the header ${header.cells.length}`;
  if (cells.slice(header.cells.length).some((cell) => cell.trim() !== '')) {
    return `${counts()}; quote the field that holds the separator`;
  }
  if (cells.length <= header.column && holdsAddress(cells)) return counts();
  const joinsRows =
    header.delimiter === '\t' && cells.some((cell) => cell.includes('\t') && cell.includes('\n'));
  return joinsRows ? 'a field that starts with a quote runs on into the next rows' : null;
}

/** Each line of a cell. The parser leaves a field's quotes on when spaces follow them. */
function inputsIn(cell: string): string[] {
  return cell.replace(/^"([^"]*)" +$/, '$1').split('\n');
}

/** As `splitLines`, for the cells of one column of CSV or TSV. */
export async function* splitColumn(
  chunks: AsyncIterable<string>,
  name: string,
  sink: RecordSink,
): AsyncIterable<void> {
  const [head, all] = await peek(chunks, (read) => read.join('').length >= HEAD_LENGTH);
  const header = findHeader(head.join(''), name);

  let row = 0;
  let line = 1;
  function onRecord(cells: string[]): null {
    if (row++ > header.row) {
      const fault = faultIn(cells, header);
      if (fault) sink(cells.join(header.delimiter), line, fault);
      else for (const text of inputsIn(cells[header.column] ?? '')) sink(text, line);
    }
    line += 1 + countLineBreaks(cells);
    return null;
  }

  const parser = parse({
    ...csvOptions(header.delimiter),
    max_record_size: MAX_LINE_LENGTH,
    on_record: onRecord,
  });
  const outcome = finished(parser.resume()).catch((error: unknown) => error);
  for await (const chunk of all) {
    if (await new Promise((resolve) => parser.write(chunk, resolve))) break;
    yield;
  }
  parser.end();
  const error = await outcome;
  if (error instanceof CsvError) {
    const cause = error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'a quote is never closed' : error.message;
    throw new UsageError(`line ${line}: ${cause}`);
  }
  if (error) throw error;
}
