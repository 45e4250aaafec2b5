import { Char } from './char-codes';
import { ABSENT, onlyScheme, range, type Parsed } from './component';
import { readPathQueryRef } from './path';
import { afterScheme, findScheme } from './scheme';
import { codeAt, isSlash, skipSlashes, trimmedBegin, trimmedEnd, type URLText } from './text';

function segmentEnd(input: URLText, begin: number, end: number): number {
  for (; begin < end; begin++) {
    const code = codeAt(input, begin);
    if (isSlash(code) || code === Char.Question || code === Char.Hash) break;
  }
  return begin;
}

function startsWithDriveLetter(input: URLText, begin: number, end: number): boolean {
  if (segmentEnd(input, begin, end) !== begin + 2) return false;
  const letter = codeAt(input, begin) | Char.CaseBit;
  const mark = codeAt(input, begin + 1);
  return (
    letter >= Char.LowerA && letter <= Char.LowerZ && (mark === Char.Colon || mark === Char.Pipe)
  );
}

/**
 * Splits a `file:` URL, or a path with no scheme: `/a/b`, `C:\a`, `\\server\share`. There is a host
 * only after two slashes, a drive letter there is part of the path, and there is never a port.
 */
export function parseFileURL(input: URLText): Parsed {
  const begin = trimmedBegin(input);
  const end = trimmedEnd(input, begin);
  const isBarePath =
    skipSlashes(input, begin, end) > begin || startsWithDriveLetter(input, begin, end);
  const parsed = onlyScheme(isBarePath ? ABSENT : findScheme(input, begin, end));

  let pathBegin = afterScheme(parsed.scheme, begin);
  if (skipSlashes(input, pathBegin, end) >= pathBegin + 2) {
    pathBegin += 2;
    if (!startsWithDriveLetter(input, pathBegin, end)) {
      parsed.host = range(pathBegin, segmentEnd(input, pathBegin, end));
      pathBegin += parsed.host.len;
    }
  }
  return readPathQueryRef(input, pathBegin, end, parsed);
}
