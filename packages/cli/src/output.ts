import { isatty } from 'node:tty';
import type { ByteBuffer } from './byte-buffer';
import { describeError, ExitStatus } from './errors';
import { statOf } from './input/bytes';
import { LineWriter, type Encoding } from './line-writer';
import { countOf, escapeControls } from './printable';
import type { Quoting } from './quoting';
import { StatusLine } from './status-line';

const LINES_PER_WRITE = 4096;

/** Results for standard output and messages for standard error, written a batch at a time. */
export class Output {
  /** Set to count faults in single records, in place of a message for each. */
  isQuiet = false;
  readonly #results = new LineWriter(1, (error) => this.#stop(error));
  readonly #messages = new LineWriter(2, (error) => {
    // Losing the messages is no reason to lose the results, unless both went the one way.
    const [results, messages] = [statOf(1), statOf(2)];
    if (results.dev === messages.dev && results.ino === messages.ino) this.#stop(error);
  });
  readonly #statusLine = new StatusLine();
  #exitStatus = 0;
  #unreportedInputs = 0;
  #unreportedValues = 0;
  readonly #quoting: Quoting | undefined;

  /** `gurl URL` has no messages, and starts sooner without loading what redacts them. */
  constructor(quoting?: Quoting) {
    this.#quoting = quoting;
  }

  /** For the results from now on. Messages are always UTF-8. */
  encodeWith(encoding: Encoding): void {
    this.#results.encodeWith(encoding);
  }

  result(line: string): void {
    this.#results.add(line + '\n');
  }

  /** For results that bring their own line ends. */
  text(text: string): void {
    this.#results.add(text);
  }

  /** For results that are written as bytes, each with its line feed. */
  resultBytes(): ByteBuffer {
    return this.#results.asBytes();
  }

  message(text: string): void {
    this.#messages.add(`gurl: ${escapeControls(this.#quoting!.message(text))}\n`);
  }

  invalid(where: string, reason: string, input: string): void {
    this.#raiseExitStatus(ExitStatus.SomeInvalid);
    if (this.isQuiet) this.#unreportedInputs++;
    else this.#report(where, reason, input);
  }

  /** For a value that had to be left out of a record. */
  unwritten(where: string, reason: string, value: string): void {
    this.#raiseExitStatus(ExitStatus.SomeInvalid);
    if (this.isQuiet) this.#unreportedValues++;
    else this.#report(where, reason, value);
  }

  /** Says how much `isQuiet` kept back. */
  summarize(): void {
    const [inputs, values] = [this.#unreportedInputs, this.#unreportedValues];
    if (inputs > 0) this.message(countOf(inputs, 'invalid input'));
    if (values > 0) this.message(`${countOf(values, 'value')} could not be written`);
  }

  /** For a fault in a whole file, after which the command can still go on. */
  failure(text: string): void {
    this.#raiseExitStatus(ExitStatus.Usage);
    this.message(text);
  }

  /** A line on the terminal that the next one replaces. `''` removes it. */
  status(text: string): void {
    this.#statusLine.show(text);
  }

  /** Resolves once both streams have taken everything, which is what holds a fast input back. */
  async flush(): Promise<void> {
    const showsResults = !this.#results.isEmpty && isatty(1);
    if (showsResults || !this.#messages.isEmpty) this.status('');
    await this.#results.flush();
    await this.#messages.flush();
    await this.#statusLine.admitSignals();
  }

  async writeAll(lines: Iterable<string>): Promise<void> {
    let count = 0;
    for (const line of lines) {
      this.result(line);
      if (++count % LINES_PER_WRITE === 0) await this.flush();
    }
    await this.flush();
  }

  #report(where: string, reason: string, text: string): void {
    this.message(`${where}: ${reason}: ${this.#quoting!.input(text)}`);
  }

  #raiseExitStatus(status: ExitStatus): void {
    if (status > this.#exitStatus) process.exitCode = this.#exitStatus = status;
  }

  #stop(error: NodeJS.ErrnoException): never {
    this.status('');
    // Once the reader has gone, as in `gurl | head`, there is nothing left to do or to say.
    if (error.code === 'EPIPE') process.exit();
    process.stderr.write(`gurl: cannot write the output: ${describeError(error)}\n`);
    process.exit(ExitStatus.Usage);
  }
}
