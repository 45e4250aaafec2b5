import { checkText, isURLWhitespace, replaceEach, toWellFormed } from '@gurl/common';
import type { URLText } from '@gurl/parse';

function isKept(code: number): boolean {
  return !isURLWhitespace(code);
}

const WHITESPACE = /[\t\n\r]/g;

/** Removes tabs and line breaks, and keeps spaces. Input that has none is returned as it is. */
export function removeURLWhitespace(input: string): string;
/** Removes tabs and line breaks from bytes. Input that has none is returned as it is. */
export function removeURLWhitespace(input: Uint8Array): Uint8Array;
/** Removes tabs and line breaks from text or bytes. Input that has none is returned as it is. */
export function removeURLWhitespace(input: URLText): URLText;
export function removeURLWhitespace(input: URLText): URLText {
  checkText(input, 'input');
  if (typeof input !== 'string') return input.every(isKept) ? input : input.filter(isKept);
  // Three searches take less time than one regular expression.
  if (!input.includes('\t') && !input.includes('\n') && !input.includes('\r')) return input;
  // The halves of a surrogate pair must not meet where a tab was.
  return replaceEach(toWellFormed(input), WHITESPACE, '');
}
