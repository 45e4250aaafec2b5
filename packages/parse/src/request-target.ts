import { Char, unitAt } from '@gurl/common';
import { splitAuthority, Until } from './authority';
import type { Parsed } from './component';
import { splitPathQueryRef } from './path';
import { clear } from './ranges';
import { splitReference } from './reference';
import { parseWith, type Splitter } from './splitter';
import { skipDigits, type URLText } from './text';

const splitRequestTarget: Splitter = (input, begin, end, into) => {
  if (begin < end && unitAt(input, begin) === Char.Slash) {
    return splitPathQueryRef(input, begin, end, into);
  }
  splitAuthority(input, begin, end, Until.Delimiter, into);
  const { usernameEnd, portBegin, portEnd } = into;
  const isHostAndPort =
    usernameEnd < 0 && portEnd > portBegin && skipDigits(input, portBegin, end) === end;
  if (!isHostAndPort) splitReference(input, begin, end, clear(into));
};

/**
 * Splits the target of an HTTP request in any of its four forms: `/path?query` (where `//a/b` is a
 * path), an absolute URL, CONNECT's `host:port`, and `*` (a path).
 */
export function parseRequestTarget(input: URLText): Parsed {
  return parseWith(splitRequestTarget, input);
}
