import { writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { ByteBuffer } from './byte-buffer';
import { statOf } from './input/bytes';

/** A longer string would be too big for the young generation, and slower for it. */
const BATCH_LENGTH = 16 * 1024;

/** Latin-1 is for text that is known to be ASCII, and is quicker to write than UTF-8. */
export type Encoding = 'utf8' | 'latin1' | ((text: string) => Buffer);

/** Collects lines for standard output or standard error, and writes every byte of them or fails. */
export class LineWriter {
  #encoding: Encoding = 'utf8';
  #batch = '';
  #buffer = new ByteBuffer();
  /** Takes the buffer's place during a write, in which a reader that runs ahead may add a line. */
  #spare = new ByteBuffer();
  readonly #descriptor: 1 | 2;
  #stream: NodeJS.WriteStream | null | undefined;
  readonly #onError: (error: NodeJS.ErrnoException) => void;

  constructor(descriptor: 1 | 2, onError: (error: NodeJS.ErrnoException) => void) {
    this.#descriptor = descriptor;
    this.#onError = onError;
  }

  get isEmpty(): boolean {
    return this.#buffer.length === 0 && this.#batch === '';
  }

  /** For what is added from now on. */
  encodeWith(encoding: Encoding): void {
    this.asBytes();
    this.#encoding = encoding;
  }

  add(text: string): void {
    this.#batch += text;
    if (this.#batch.length >= BATCH_LENGTH) this.asBytes();
  }

  /** The lines so far, to which whole lines may be added as bytes. */
  asBytes(): ByteBuffer {
    if (this.#batch === '') return this.#buffer;
    if (typeof this.#encoding === 'string') this.#buffer.addText(this.#batch, this.#encoding);
    else this.#buffer.addBuffer(this.#encoding(this.#batch));
    this.#batch = '';
    return this.#buffer;
  }

  async flush(): Promise<void> {
    if (this.isEmpty) return;
    const full = this.asBytes();
    [this.#buffer, this.#spare] = [this.#spare, full];
    try {
      await this.#write(full.bytes.subarray(0, full.length));
    } catch (error) {
      this.#onError(error as NodeJS.ErrnoException);
    }
    full.length = 0;
  }

  /** `null` for a file: Node's stream takes a short write, as on a full disk, for a whole one. */
  #openStream(): NodeJS.WriteStream | null {
    const stats = statOf(this.#descriptor);
    const isFile =
      stats.isFile() || stats.isBlockDevice() || stats.isCharacterDevice() || stats.isDirectory();
    if (isFile && !isatty(this.#descriptor)) return null;
    return (this.#descriptor === 1 ? process.stdout : process.stderr).on('error', this.#onError);
  }

  async #write(bytes: Buffer): Promise<void> {
    if (this.#stream === undefined) this.#stream = this.#openStream();
    const stream = this.#stream;
    if (stream) {
      return new Promise((resolve, reject) => {
        stream.write(bytes, (error) => (error ? reject(error) : resolve()));
      });
    }
    for (let done = 0; done < bytes.length;) done += writeSync(this.#descriptor, bytes, done);
  }
}
