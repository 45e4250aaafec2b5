import type { URLText } from '@gurl/parse';
import { checkInput } from './arguments';
import { Char } from './char-codes';
import { endOfRun } from './runs';
import { toWellFormed } from './utf8';

function isKept(code: number): boolean {
  return code !== Char.Tab && code !== Char.LineFeed && code !== Char.CarriageReturn;
}

// A single range is the fastest thing for a regular expression to scan.
const ABOVE_WHITESPACE = /[\x0e-\uffff]*/y;

/** Removes tabs and line breaks, and keeps spaces. Input that has none is returned as it is. */
export function removeURLWhitespace(input: string): string;
export function removeURLWhitespace(input: Uint8Array): Uint8Array;
export function removeURLWhitespace(input: URLText): URLText;
export function removeURLWhitespace(input: URLText): URLText {
  checkInput(input);
  if (typeof input !== 'string') return input.every(isKept) ? input : input.filter(isKept);
  const hasNone = endOfRun(ABOVE_WHITESPACE, input, 0) === input.length;
  // The halves of a surrogate pair must not meet where a tab was.
  return hasNone ? input : toWellFormed(input).replace(/[\t\n\r]+/g, '');
}
