import { readAuthority, Until } from './authority';
import { onlyScheme, type Parsed } from './component';
import { readPathQueryRef } from './path';
import { afterScheme, findScheme } from './scheme';
import { skipSlashes, trimmedBegin, trimmedEnd, type URLText } from './text';

/**
 * Splits a URL that always has a host, as browsers split `http:`. A backslash counts as a slash, and
 * any number of them may follow the scheme. Text with no scheme starts at its host.
 */
export function parseStandardURL(input: URLText): Parsed {
  const begin = trimmedBegin(input);
  const end = trimmedEnd(input, begin);
  const parsed = onlyScheme(findScheme(input, begin, end));
  const authorityBegin = skipSlashes(input, afterScheme(parsed.scheme, begin), end);
  const pathBegin = readAuthority(input, authorityBegin, end, Until.DelimiterOrBackslash, parsed);
  return readPathQueryRef(input, pathBegin, end, parsed);
}
