import type { Output } from '../output/output';

const QUIET_MS = 500;
const INTERVAL_MS = 100;

/** Shows how far a long file has been read, when standard error is a terminal. */
export class Progress {
  bytesRead = 0;
  readonly #output: Output;
  readonly #size: number;
  #nextAt = Date.now() + QUIET_MS;

  /** `size` is 0 when it is not known. */
  constructor(output: Output, size: number) {
    this.#output = output;
    this.#size = size;
  }

  show(lines: number): void {
    if (Date.now() < this.#nextAt) return;
    this.#nextAt = Date.now() + INTERVAL_MS;
    const share = this.#size > 0 ? `, ${Math.floor((100 * this.bytesRead) / this.#size)}%` : '';
    this.#output.status(`gurl: ${lines.toLocaleString('en')} lines${share}`);
  }
}
