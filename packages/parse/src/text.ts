import { Char } from './char-codes';

/** A URL as text or as UTF-8 bytes. Offsets count the units of whichever it is. */
export type URLText = string | Uint8Array;

// `text.charCodeAt(i)` looks the method up by the string's internal kind (flat, sliced, one-byte…).
// V8 stops inlining it at a call site that has seen more than four kinds.
const { charCodeAt } = String.prototype;

export function codeAt(input: URLText, index: number): number {
  return typeof input === 'string' ? charCodeAt.call(input, index) : input[index];
}

export function checkInput(input: URLText): void {
  // The tag, unlike instanceof, also accepts arrays made in another realm.
  if (typeof input !== 'string' && input?.[Symbol.toStringTag] !== 'Uint8Array') {
    throw new TypeError('input must be a string or a Uint8Array');
  }
}

/** The first `code` in [begin, end), or `end`. */
export function find(input: URLText, code: Char, begin: number, end: number): number {
  while (begin < end && codeAt(input, begin) !== code) begin++;
  return begin;
}

/** Like `find`, and several times faster over a long range, but it may read past `end`. */
export function findFar(input: URLText, code: Char, begin: number, end: number): number {
  const index =
    typeof input === 'string'
      ? input.indexOf(String.fromCharCode(code), begin)
      : input.indexOf(code, begin);
  return index < 0 || index > end ? end : index;
}

/** Where the URL begins, after any spaces and control characters. Also checks the input's type. */
export function trimmedBegin(input: URLText): number {
  checkInput(input);
  let begin = 0;
  while (begin < input.length && codeAt(input, begin) <= Char.Space) begin++;
  return begin;
}

export function trimmedEnd(input: URLText, begin: number): number {
  let end = input.length;
  while (end > begin && codeAt(input, end - 1) <= Char.Space) end--;
  return end;
}

export function isSlash(code: number): boolean {
  return code === Char.Slash || code === Char.Backslash;
}

/** The first position at or after `begin` that holds neither a slash nor a backslash. */
export function skipSlashes(input: URLText, begin: number, end: number): number {
  while (begin < end && isSlash(codeAt(input, begin))) begin++;
  return begin;
}

export function skipDigits(input: URLText, begin: number, end: number): number {
  for (; begin < end; begin++) {
    const code = codeAt(input, begin);
    if (code < Char.Zero || code > Char.Nine) break;
  }
  return begin;
}
