import { finished } from 'node:stream/promises';
import { CsvError, parse } from 'csv-parse';
import { UsageError } from '../errors';
import { peek } from './bytes';
import { csvOptions, findHeader } from './csv-header';
import { MAX_LINE_LENGTH, type RecordSink } from './lines';

const HEAD_LENGTH = 64 * 1024;

function countLineBreaks(cells: string[]): number {
  return cells.reduce(
    (sum, cell) => sum + (cell.includes('\n') ? cell.split('\n').length - 1 : 0),
    0,
  );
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
      // An unquoted separator in a field would otherwise cut the URL short, or shift it, unnoticed.
      const hasExtra = cells.slice(header.cells.length).some((cell) => cell.trim() !== '');
      const fault = `the row has ${cells.length} fields and the header ${header.cells.length}; quote the field that holds the separator`;
      if (hasExtra) sink(cells.join(header.delimiter), line, fault);
      else sink(cells[header.column] ?? '', line);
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
