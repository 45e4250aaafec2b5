import { checkText, codeAt, flatten, isURLWhitespace, toWellFormed } from '@gurl/common';
import type { URLText } from '@gurl/parse';
import { Batch } from './batches';
import { endOfMatch } from './runs';

function isKept(code: number): boolean {
  return !isURLWhitespace(code);
}

// A single range is the fastest thing for a regular expression to scan.
const ABOVE_WHITESPACE = /[\x0e-\uffff]*/y;

/** The first tab or line break from `begin` on, or the text's length. */
function findWhitespace(text: string, begin: number): number {
  for (const { length } = text; begin < length; begin++) {
    begin = endOfMatch(ABOVE_WHITESPACE, text, begin);
    if (begin === length || !isKept(codeAt(text, begin))) break;
  }
  return begin;
}

function removeFromText(input: string): string {
  // The halves of a surrogate pair must not meet where a tab was.
  const text = toWellFormed(input);
  let done = '';
  let batch = '';
  for (let begin = 0, end: number; begin < text.length; begin = end + 1) {
    end = findWhitespace(text, begin);
    batch += text.slice(begin, end);
    if (batch.length < Batch.Length) continue;
    done += flatten(batch);
    batch = '';
  }
  return done + batch;
}

/** Removes tabs and line breaks, and keeps spaces. Input that has none is returned as it is. */
export function removeURLWhitespace(input: string): string;
export function removeURLWhitespace(input: Uint8Array): Uint8Array;
export function removeURLWhitespace(input: URLText): URLText;
export function removeURLWhitespace(input: URLText): URLText {
  checkText(input, 'input');
  if (typeof input !== 'string') return input.every(isKept) ? input : input.filter(isKept);
  return endOfMatch(ABOVE_WHITESPACE, input, 0) === input.length ? input : removeFromText(input);
}
