import { Char } from './char-codes';
import { ABSENT, checkedComponent, range, type Component, type Parsed } from './component';
import { codeAt, find, findFar, isSlash, type URLText } from './text';

/** Fills in `path?query#ref`. */
export function readPathQueryRef(input: URLText, begin: number, end: number, into: Parsed): Parsed {
  const queryEnd = findFar(input, Char.Hash, begin, end);
  const pathEnd = findFar(input, Char.Question, begin, queryEnd);
  if (pathEnd > begin) into.path = range(begin, pathEnd);
  if (pathEnd < queryEnd) into.query = range(pathEnd + 1, queryEnd);
  if (queryEnd < end) into.ref = range(queryEnd + 1, end);
  return into;
}

/** The last segment of a path without its `;parameters`: `b.html` in `/a/b.html;v=1`. */
export function extractFileName(input: URLText, path?: Component): Component {
  const { begin, len } = checkedComponent(input, path, 'path');
  if (len < 0) return ABSENT;
  const end = begin + len;
  let nameBegin = end;
  while (nameBegin > begin && !isSlash(codeAt(input, nameBegin - 1))) nameBegin--;
  return range(nameBegin, find(input, Char.Semicolon, nameBegin, end));
}
