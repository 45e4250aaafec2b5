import { removeURLWhitespace } from '@gurl/canon';
import { codeAt, endOfPadding, isURLWhitespace, trimPadding } from '@gurl/common';

/** Trims spaces and control characters, and removes tabs and line breaks throughout. */
export function stripWhitespace(text: string): string {
  return removeURLWhitespace(trimPadding(text));
}

/** The position in `text` of the character at `offset` in `stripWhitespace(text)`. */
export function offsetBeforeStripping(text: string, offset: number): number {
  let i = endOfPadding(text);
  for (; i < text.length; i++) {
    if (!isURLWhitespace(codeAt(text, i)) && offset-- === 0) break;
  }
  return i;
}
