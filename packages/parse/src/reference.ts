import { readAuthority, Until } from './authority';
import { Char } from './char-codes';
import { ABSENT, onlyScheme, type Parsed } from './component';
import { readPathQueryRef } from './path';
import { afterScheme, findScheme } from './scheme';
import { codeAt, trimmedBegin, trimmedEnd, type URLText } from './text';

/**
 * The generic split of RFC 3986, for any scheme and for relative references. There is an authority
 * only after exactly `//`, and a backslash is an ordinary character.
 */
export function parseReference(input: URLText): Parsed {
  const begin = trimmedBegin(input);
  const end = trimmedEnd(input, begin);
  const scheme = findScheme(input, begin, end);
  const parsed = onlyScheme(scheme.len > 0 ? scheme : ABSENT);

  let next = afterScheme(parsed.scheme, begin);
  if (
    next + 2 <= end &&
    codeAt(input, next) === Char.Slash &&
    codeAt(input, next + 1) === Char.Slash
  ) {
    next = readAuthority(input, next + 2, end, Until.Delimiter, parsed);
  }
  return readPathQueryRef(input, next, end, parsed);
}
