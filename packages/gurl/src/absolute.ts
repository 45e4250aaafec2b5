// The commonest calls of @gurl/util, without the layers between, which would take a tenth of the time.
import { canonicalizeURL } from '@gurl/canon';
import { lengthOf, Limit } from '@gurl/common';
import type { URLBuffer } from '@gurl/util';

/** As `into.tryRead(text)`. */
export function tryAbsolute(text: string, into: URLBuffer): boolean {
  if (lengthOf(text) > Limit.URLLength || !canonicalizeURL(text, into)) return false;
  into.error = null;
  return true;
}

/** As `isValidURL(text)`. */
export function isAbsolute(text: string): boolean {
  return lengthOf(text) <= Limit.URLLength && canonicalizeURL(text, null);
}
