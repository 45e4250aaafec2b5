/** Takes one line or cell and its line number, with a `fault` when it cannot be trusted. */
export type RecordSink = (text: string, line: number, fault?: string) => void;

/** The libraries' limit on a URL. What a line has beyond it is not kept. */
export const MAX_LINE_LENGTH = 32 * 1024 * 1024;

/** Gives each line to `sink`, and yields after each chunk so that the output can catch up. */
export async function* splitLines(
  chunks: AsyncIterable<string>,
  sink: RecordSink,
): AsyncIterable<void> {
  let line = 0;
  let unfinished = '';
  function finish(text: string): void {
    const isTooLong = text.length > MAX_LINE_LENGTH;
    sink(
      text,
      ++line,
      isTooLong ? `the line is longer than ${MAX_LINE_LENGTH} characters` : undefined,
    );
  }

  for await (const chunk of chunks) {
    let begin = 0;
    for (let end: number; (end = chunk.indexOf('\n', begin)) >= 0; begin = end + 1) {
      finish(unfinished + chunk.slice(begin, end));
      unfinished = '';
    }
    if (unfinished.length <= MAX_LINE_LENGTH) unfinished += chunk.slice(begin);
    yield;
  }
  if (unfinished !== '') finish(unfinished);
}
