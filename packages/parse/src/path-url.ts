import { onlyScheme, range, type Parsed } from './component';
import { readPathQueryRef } from './path';
import { afterScheme, findScheme } from './scheme';
import { trimmedBegin, trimmedEnd, type URLText } from './text';

/** A scheme, and everything after it as the path: `?` and `#` split nothing. */
export function parsePathURL(input: URLText): Parsed {
  const begin = trimmedBegin(input);
  const end = trimmedEnd(input, begin);
  const parsed = onlyScheme(findScheme(input, begin, end));
  const pathBegin = afterScheme(parsed.scheme, begin);
  if (pathBegin < end) parsed.path = range(pathBegin, end);
  return parsed;
}

/** A scheme, the recipients as the path, and the header fields as the query. */
export function parseMailtoURL(input: URLText): Parsed {
  const { scheme, path } = parsePathURL(input);
  const parsed = onlyScheme(scheme);
  return path.len < 0 ? parsed : readPathQueryRef(input, path.begin, path.begin + path.len, parsed);
}
