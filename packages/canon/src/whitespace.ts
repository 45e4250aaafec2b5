import type { URLText } from '@gurl/parse';
import { checkInput } from './arguments';
import { Char } from './char-codes';
import { codeAt } from './characters';
import { StringCanonOutput } from './output';
import { endOfRun } from './runs';
import { toWellFormed } from './utf8';

function isKept(code: number): boolean {
  return code !== Char.Tab && code !== Char.LineFeed && code !== Char.CarriageReturn;
}

// A single range is the fastest thing for a regular expression to scan.
const ABOVE_WHITESPACE = /[\x0e-\uffff]*/y;

function removeFromText(input: string): string {
  // The halves of a surrogate pair must not meet where a tab was.
  const text = toWellFormed(input);
  const output = new StringCanonOutput();
  let copied = 0;
  for (let i = 0, { length } = text; i <= length; i++) {
    if (i < length && isKept(codeAt(text, i))) continue;
    if (i > copied) output.append(text.slice(copied, i));
    copied = i + 1;
  }
  return output.toString();
}

/** Removes tabs and line breaks, and keeps spaces. Input that has none is returned as it is. */
export function removeURLWhitespace(input: string): string;
export function removeURLWhitespace(input: Uint8Array): Uint8Array;
export function removeURLWhitespace(input: URLText): URLText;
export function removeURLWhitespace(input: URLText): URLText {
  checkInput(input);
  if (typeof input !== 'string') return input.every(isKept) ? input : input.filter(isKept);
  return endOfRun(ABOVE_WHITESPACE, input, 0) === input.length ? input : removeFromText(input);
}
