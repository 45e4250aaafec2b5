import { ExitStatus } from './errors';
import { statOf } from './input/bytes';
import { escapeControls, shorten } from './printable';

const CLEAR_LINE = '\r\x1b[K';
const LINES_PER_WRITE = 4096;

async function writeLines(
  stream: NodeJS.WriteStream,
  lines: string[],
  encoding: BufferEncoding,
): Promise<void> {
  if (lines.length === 0) return;
  lines.push('');
  await new Promise((resolve) => stream.write(lines.join('\n'), encoding, resolve));
}

/** Results for standard output and messages for standard error, written a batch at a time. */
export class Output {
  /** Set when every result will be ASCII, which is quicker to write than UTF-8. */
  isASCII = false;
  #results: string[] = [];
  #messages: string[] = [];
  #showsStatus = false;

  result(line: string): void {
    // Not `push`, which V8 does not inline for an array that starts out empty again and again.
    this.#results[this.#results.length] = line;
  }

  message(text: string): void {
    this.#messages.push(`gurl: ${escapeControls(text)}`);
  }

  invalid(where: string, reason: string, input: string): void {
    process.exitCode = ExitStatus.SomeInvalid;
    this.message(`${where}: ${reason}: ${shorten(input)}`);
  }

  /** A line on the terminal that the next one replaces. `''` removes it. */
  status(text: string): void {
    if (text !== '' || this.#showsStatus) process.stderr.write(CLEAR_LINE + text);
    this.#showsStatus = text !== '';
  }

  /** Resolves once both streams have taken everything, which is what holds a fast input back. */
  async flush(): Promise<void> {
    const [results, messages] = [this.#results, this.#messages];
    [this.#results, this.#messages] = [[], []];
    if (messages.length > 0 || (results.length > 0 && process.stdout.isTTY)) this.status('');
    await writeLines(process.stdout, results, this.isASCII ? 'latin1' : 'utf8');
    await writeLines(process.stderr, messages, 'utf8');
  }

  async writeAll(lines: Iterable<string>): Promise<void> {
    let count = 0;
    for (const line of lines) {
      this.result(line);
      if (++count % LINES_PER_WRITE === 0) await this.flush();
    }
    await this.flush();
  }
}

/** Once the reader has gone, as in `gurl | head`, there is nothing left to do or to say. */
export function exitWhenOutputFails(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') process.exit();
    process.stderr.write(`gurl: cannot write the output: ${error.message}\n`);
    process.exit(ExitStatus.Usage);
  });
  // Losing the messages is no reason to lose the results, unless both went down the one pipe.
  process.stderr.on('error', () => {
    const [results, messages] = [statOf(1), statOf(2)];
    if (results.dev === messages.dev && results.ino === messages.ino) process.exit();
  });
}
