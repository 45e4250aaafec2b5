import { Char, checkText, isDigit, unitAt } from '@gurl/common';

/** A URL as text or as UTF-8 bytes. Offsets count the units of whichever it is. */
export type URLText = string | Uint8Array;

/** Where the URL begins, after any spaces and control characters. Also checks the input's type. */
export function trimmedBegin(input: URLText): number {
  checkText(input, 'input');
  let begin = 0;
  while (begin < input.length && unitAt(input, begin) <= Char.Space) begin++;
  return begin;
}

export function trimmedEnd(input: URLText, begin: number): number {
  let end = input.length;
  while (end > begin && unitAt(input, end - 1) <= Char.Space) end--;
  return end;
}

export function isSlash(code: number): boolean {
  return code === Char.Slash || code === Char.Backslash;
}

/** The first position at or after `begin` that holds neither a slash nor a backslash. */
export function skipSlashes(input: URLText, begin: number, end: number): number {
  while (begin < end && isSlash(unitAt(input, begin))) begin++;
  return begin;
}

export function skipDigits(input: URLText, begin: number, end: number): number {
  while (begin < end && isDigit(unitAt(input, begin))) begin++;
  return begin;
}
