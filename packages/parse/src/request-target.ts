import { readAuthority, Until } from './authority';
import { Char } from './char-codes';
import { ABSENT, onlyScheme, type Parsed } from './component';
import { readPathQueryRef } from './path';
import { parseReference } from './reference';
import { codeAt, skipDigits, trimmedBegin, trimmedEnd, type URLText } from './text';

/**
 * Splits the target of an HTTP request in any of its four forms: `/path?query` (where `//a/b` is a
 * path), an absolute URL, CONNECT's `host:port`, and `*` (a path).
 */
export function parseRequestTarget(input: URLText): Parsed {
  const begin = trimmedBegin(input);
  const end = trimmedEnd(input, begin);
  const parsed = onlyScheme(ABSENT);
  if (begin < end && codeAt(input, begin) === Char.Slash) {
    return readPathQueryRef(input, begin, end, parsed);
  }
  readAuthority(input, begin, end, Until.Delimiter, parsed);
  const { username, port } = parsed;
  const isHostAndPort =
    username.len < 0 && port.len > 0 && skipDigits(input, port.begin, end) === end;
  return isHostAndPort ? parsed : parseReference(input);
}
