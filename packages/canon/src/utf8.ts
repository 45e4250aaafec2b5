import { checkBytes, wrongType } from './arguments';
import { Char } from './char-codes';

const CODE_POINTS_PER_CALL = 4096;
const LENGTH_BITS = 3;
const LENGTH_MASK = (1 << LENGTH_BITS) - 1;

/**
 * Reads one sequence as the Encoding Standard does: a broken one is U+FFFD and ends before the byte
 * that broke it. Returns the code point shifted left by LENGTH_BITS, plus the number of bytes.
 */
function readSequence(bytes: ArrayLike<number>, begin: number): number {
  const lead = bytes[begin];
  if (lead <= Char.Delete) return (lead << LENGTH_BITS) | 1;
  if (lead < 0xc2 || lead > 0xf4) return (Char.Replacement << LENGTH_BITS) | 1;

  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  // The bounds on the second byte rule out overlong forms, surrogates and values past U+10FFFF.
  let lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  let codePoint = lead & (0x7f >> length);
  for (let read = 1; read < length; read++) {
    const byte = begin + read < bytes.length ? bytes[begin + read] : 0;
    if (byte < lowest || byte > highest) return (Char.Replacement << LENGTH_BITS) | read;
    codePoint = (codePoint << 6) | (byte & 0x3f);
    lowest = 0x80;
    highest = 0xbf;
  }
  return (codePoint << LENGTH_BITS) | length;
}

export function decodeBytes(bytes: ArrayLike<number>): string {
  let text = '';
  for (let i = 0; i < bytes.length;) {
    const codePoints: number[] = [];
    while (i < bytes.length && codePoints.length < CODE_POINTS_PER_CALL) {
      const sequence = readSequence(bytes, i);
      codePoints.push(sequence >> LENGTH_BITS);
      i += sequence & LENGTH_MASK;
    }
    text += String.fromCodePoint(...codePoints);
  }
  return text;
}

/** Decodes UTF-8 on any runtime. Broken sequences become U+FFFD, and a byte-order mark is kept. */
export function decodeUTF8(bytes: Uint8Array): string {
  checkBytes(bytes, 'bytes');
  return decodeBytes(bytes);
}

/** The position in `bytes` of the character at `offset` in `decodeUTF8(bytes)`. */
export function utf8Offset(bytes: Uint8Array, offset: number): number {
  checkBytes(bytes, 'bytes');
  if (typeof offset !== 'number') wrongType('offset', 'a number');
  let i = 0;
  for (let units = 0; units < offset && i < bytes.length;) {
    const sequence = readSequence(bytes, i);
    units += sequence >> LENGTH_BITS > Char.LastSingleUnit ? 2 : 1;
    i += sequence & LENGTH_MASK;
  }
  return i;
}

/** Replaces lone surrogates with U+FFFD. */
export function toWellFormed(text: string): string {
  return text.replace(/[\ud800-\udfff]/gu, '\ufffd');
}
