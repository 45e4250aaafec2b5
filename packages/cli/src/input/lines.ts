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
    let begin = chunk.indexOf('\n') + 1;
    if (begin > 0) {
      finish(unfinished + chunk.slice(0, begin - 1));
      unfinished = '';
      // Lines that lie within one chunk are short, and need no joining.
      for (let end: number; (end = chunk.indexOf('\n', begin)) >= 0; begin = end + 1) {
        sink(chunk.slice(begin, end), ++line);
      }
    }
    if (unfinished.length <= MAX_LINE_LENGTH) unfinished += chunk.slice(begin);
    yield;
  }
  if (unfinished !== '') finish(unfinished);
}
