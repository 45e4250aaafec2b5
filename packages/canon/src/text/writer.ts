import { Char, codeAt } from '@gurl/common';
import type { Fault } from '../errors';
import type { CanonOptions } from '../options';
import { CLASSES, Is } from './classes';
import { decodeASCII, encodePlainly, encodeUTF8 } from './codecs';

const MOST_BYTES_PER_UNIT = 3;
const ESCAPE_LENGTH = '%00'.length;
/** Room for what has no byte of its own in the source: delimiters, and the digits of an address. */
const SPARE_BYTES = 64;
/** Longer text gets a writer of its own, so that its buffers are let go with it. */
const MOST_UNITS_TO_SHARE = 8192;
const MOST_BYTES_TO_SEARCH = 80;

const HEX_DIGITS = /* @__PURE__ */ Uint8Array.from('0123456789ABCDEF', (digit) => codeAt(digit, 0));

/**
 * Holds text as UTF-8, the `source`, and the canonical ASCII that is being made of it, the `output`.
 * Each component has one function, which reads a range of the source and appends to the output.
 */
export class Writer {
  readonly source: Uint8Array;
  sourceLength = 0;
  /** It always has room for an escape for every byte of the source. */
  output: Uint8Array;
  length = 0;
  /** The first thing that was found wrong. */
  fault: Fault | null = null;
  options: CanonOptions | undefined = undefined;
  private text = '';
  private views: Uint8Array[] = [];

  constructor(units: number) {
    this.source = new Uint8Array(units * MOST_BYTES_PER_UNIT);
    this.output = new Uint8Array(0);
  }

  /** Appends text to the source, and returns where it ends. */
  load(text: string): number {
    const { source, sourceLength } = this;
    this.text = sourceLength === 0 ? text : this.text + text;
    this.sourceLength =
      sourceLength === 0 ? encodeUTF8(text, source) : encodePlainly(text, source, sourceLength);
    this.reserve(0);
    return this.sourceLength;
  }

  /** Makes bytes in any encoding the whole source. */
  loadBytes(bytes: Uint8Array): this {
    this.source.set(bytes);
    this.sourceLength = bytes.length;
    this.reserve(0);
    return this;
  }

  /** The source, or the text if that is long and has the same offsets: it is faster to search. */
  get searchable(): string | Uint8Array {
    const { text, source, sourceLength } = this;
    return sourceLength > MOST_BYTES_TO_SEARCH && sourceLength === text.length ? text : source;
  }

  /** The text that a range of the source was made from. */
  textAt(begin: number, end: number): string {
    const from = this.countUnits(0, begin);
    return this.text.slice(from, from + this.countUnits(begin, end));
  }

  add(byte: number): void {
    this.output[this.length++] = byte;
  }

  /** Appends ASCII of any length. */
  addText(text: string): void {
    this.reserve(text.length);
    this.length = encodePlainly(text, this.output, this.length);
  }

  addDecimal(value: number): void {
    if (value >= 10) this.addDecimal((value / 10) | 0);
    this.add(Char.Zero + (value % 10));
  }

  /**
   * Copies [begin, end) of the source, with the bytes of the percent-encode `set` escaped. It stops
   * early at a byte of the classes `stops`, and returns where it stopped.
   */
  escape(begin: number, end: number, set: number, stops: number = 0): number {
    const { source, output } = this;
    const special = set | stops;
    let at = this.length;
    let i = begin;
    for (; i < end; i++) {
      const byte = source[i];
      const classes = CLASSES[byte];
      if ((classes & special) === 0) {
        output[at++] = byte;
      } else if (classes & stops) {
        break;
      } else if (set === Is.InFormSet && byte === Char.Space) {
        output[at++] = Char.Plus;
      } else {
        output[at] = Char.Percent;
        output[at + 1] = HEX_DIGITS[byte >> 4];
        output[at + 2] = HEX_DIGITS[byte & 0xf];
        at += ESCAPE_LENGTH;
      }
    }
    this.length = at;
    return i;
  }

  /** Notes a fault, unless there is an earlier one. The caller goes on to write something readable. */
  fail(fault: Fault): void {
    this.fault ??= fault;
  }

  /** Lets go of the caller's text and options. Every use of a writer ends with this or `finish`. */
  release(): void {
    this.text = '';
    this.options = undefined;
  }

  /** The output as a string of its own. */
  finish(): string {
    this.release();
    return decodeASCII(this.output, this.length, this.views);
  }

  private reserve(count: number): void {
    const needed = this.length + count + this.sourceLength * ESCAPE_LENGTH + SPARE_BYTES;
    if (needed <= this.output.length) return;
    const larger = new Uint8Array(Math.max(needed, 2 * this.output.length));
    larger.set(this.output.subarray(0, this.length));
    this.output = larger;
    this.views = [];
  }

  private countUnits(begin: number, end: number): number {
    let units = 0;
    for (let i = begin; i < end; i++) {
      const byte = this.source[i];
      // A character's first byte stands for one code unit, or for two if it has four bytes.
      if ((byte & 0xc0) !== 0x80) units += byte < 0xf0 ? 1 : 2;
    }
    return units;
  }
}

const shared = /* @__PURE__ */ new Writer(MOST_UNITS_TO_SHARE);

/** Whether the caller's own code may run during a write, and call back into this library. */
export function hasConverters(options: CanonOptions | undefined): boolean {
  return options !== undefined && (options.idnConverter ?? options.queryEncoder) !== undefined;
}

/** An empty writer with room for that many code units. */
export function writerFor(units: number, options?: CanonOptions): Writer {
  const out = units > MOST_UNITS_TO_SHARE || hasConverters(options) ? new Writer(units) : shared;
  out.release();
  out.sourceLength = out.length = 0;
  out.fault = null;
  out.options = options;
  return out;
}

/** A writer whose source is `text`. */
export function writerOf(text: string, options?: CanonOptions): Writer {
  const out = writerFor(text.length, options);
  out.load(text);
  return out;
}
