import { Char, isURLWhitespace } from './ascii';

// Called through `.call` so that V8 keeps inlining them however many kinds of string (flat, sliced,
// joined, two-byte) a program passes; as methods they become real calls after four.
const { charCodeAt, codePointAt } = String.prototype;

/** The caller keeps `index` in bounds: one read past the end slows every caller for good. */
export function codeAt(text: string, index: number): number {
  return charCodeAt.call(text, index);
}

/** As `text.length`, which becomes a real call after four kinds of string. The `+` tells V8 the type. */
export function lengthOf(text: string): number {
  return ('' + text).length;
}

/** The character at `index`, or -1 from `end` on. */
export function peek(text: string, index: number, end: number): number {
  return index < end ? codeAt(text, index) : -1;
}

export function pointAt(text: string, index: number): number {
  return codePointAt.call(text, index)!;
}

/** How many UTF-16 code units a code point takes. */
export function unitsOf(point: number): number {
  return point > Char.LastSingleUnit ? 2 : 1;
}

/** Where the spaces and control characters end that a text starts with. */
function endOfPadding(text: string): number {
  let begin = 0;
  while (begin < text.length && codeAt(text, begin) <= Char.Space) begin++;
  return begin;
}

/** The text without the spaces and control characters around it. */
export function trimPadding(text: string): string {
  const isPadded =
    text !== '' && Math.min(codeAt(text, 0), codeAt(text, lengthOf(text) - 1)) <= Char.Space;
  return isPadded ? withoutPadding(text) : text;
}

/** Apart from `trimPadding`, so that the usual case is small enough to be inlined. */
function withoutPadding(text: string): string {
  const begin = endOfPadding(text);
  let end = text.length;
  while (end > begin && codeAt(text, end - 1) <= Char.Space) end--;
  return text.slice(begin, end);
}

/** The position in `text` of the character at `offset` once padding, tabs and line breaks are gone. */
export function offsetBeforeStripping(text: string, offset: number): number {
  let i = endOfPadding(text);
  for (; i < text.length; i++) {
    if (!isURLWhitespace(codeAt(text, i)) && offset-- === 0) break;
  }
  return i;
}

/** The last slash in [begin, end), or -1. `lastIndexOf` would leave the optimized code. */
export function lastSlash(text: string, begin: number, end: number): number {
  while (--end >= begin) if (codeAt(text, end) === Char.Slash) return end;
  return -1;
}

/** Text, or its UTF-8. Offsets count the units of whichever it is. */
export type Units = string | Uint8Array;

export function unitAt(input: Units, index: number): number {
  return typeof input === 'string' ? codeAt(input, index) : input[index];
}

/** The first `code` in [begin, end), or `end`. */
export function find(input: Units, code: Char, begin: number, end: number): number {
  while (begin < end && unitAt(input, begin) !== code) begin++;
  return begin;
}

/** Like `find`. Over a long range of a string it is several times as fast, but may read past `end`. */
export function findFar(input: Units, code: Char, begin: number, end: number): number {
  if (typeof input !== 'string') return find(input, code, begin, end);
  const index = input.indexOf(String.fromCharCode(code), begin);
  return index < 0 || index > end ? end : index;
}
