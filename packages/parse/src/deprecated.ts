import { checkString, wrongType } from '@gurl/common';
import type { URLRanges } from './ranges';
import { splitAuthorityOf, type URLKind } from './split';

/**
 * Finds the credentials, host and port after the colon at `schemeEnd`, and returns where the path begins.
 *
 * @deprecated Use `findParts`.
 */
export function findAuthority(
  text: string,
  schemeEnd: number,
  kind: URLKind,
  ranges: URLRanges,
): number {
  checkString(text, 'text');
  if (typeof schemeEnd !== 'number') wrongType('schemeEnd', 'an offset');
  return splitAuthorityOf(text, schemeEnd + 1, text.length, kind, ranges);
}
