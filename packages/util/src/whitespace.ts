import { removeURLWhitespace } from '@gurl/canon';
import { trimPadding } from '@gurl/common';

/** Trims spaces and control characters, and removes tabs and line breaks throughout. */
export function stripWhitespace(text: string): string {
  return removeURLWhitespace(trimPadding(text));
}
