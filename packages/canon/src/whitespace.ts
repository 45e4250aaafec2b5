import type { URLText } from '@gurl/parse';
import { checkInput } from './arguments';
import { Char } from './char-codes';

function isKept(code: number): boolean {
  return code !== Char.Tab && code !== Char.LineFeed && code !== Char.CarriageReturn;
}

const TAB_OR_NEWLINE = /[\t\n\r]/;

/** Removes tabs and line breaks, and keeps spaces. Input that has none is returned as it is. */
export function removeURLWhitespace(input: string): string;
export function removeURLWhitespace(input: Uint8Array): Uint8Array;
export function removeURLWhitespace(input: URLText): URLText;
export function removeURLWhitespace(input: URLText): URLText {
  checkInput(input);
  if (typeof input !== 'string') return input.every(isKept) ? input : input.filter(isKept);
  return TAB_OR_NEWLINE.test(input) ? input.replace(/[\t\n\r]+/g, '') : input;
}
