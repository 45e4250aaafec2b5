// The fast path for what follows the authority; simple-url.ts says what a fast path may do.
import { checkFastPath } from './arguments';
import { Char } from './char-codes';
import { codeAt, Is, peek } from './characters';
import { writeEscaped } from './escape';
import type { URLLayout } from './layout';
import { checkOptions, type CanonOptions } from './options';
import { StringCanonOutput } from './output';
import { scanCanonicalPath, writeSegments } from './path';
import { writeQuery } from './query';
import { scanQueryAndRef } from './recognize';
import { endOfRun } from './runs';

// Components that are not canonical. None takes a tab or a line break, which the caller removes.
const USUAL_PATH = /[^\0-\x1f?#]*/y;
const USUAL_QUERY = /[^\0-\x1f#]*/y;
const USUAL_REF = /[^\0-\x1f]*/y;

/** Canonicalizes a path, query and ref. `head` precedes them; the path is canonical up to `scanned`. */
function writeTarget(
  text: string,
  head: string | null,
  pathBegin: number,
  scanned: number,
  layout: URLLayout,
  options: CanonOptions | undefined,
): boolean {
  const { length } = text;
  const stop = codeAt(text, scanned);
  const isPathWhole = stop === Char.Question || stop === Char.Hash;
  const pathEnd = isPathWhole ? scanned : endOfRun(USUAL_PATH, text, scanned);
  const hasQuery = peek(text, pathEnd, length) === Char.Question;
  const queryEnd = hasQuery ? endOfRun(USUAL_QUERY, text, pathEnd) : pathEnd;
  const hasRef = peek(text, queryEnd, length) === Char.Hash;
  const end = hasRef ? endOfRun(USUAL_REF, text, queryEnd) : queryEnd;
  if (end < length || codeAt(text, end - 1) === Char.Space) return false;

  const output = new StringCanonOutput();
  const copied = isPathWhole ? pathEnd : pathBegin;
  output.append(head === null ? text.slice(0, copied) : head + text.slice(pathBegin, copied));
  if (!isPathWhole) {
    writeSegments(text.slice(pathBegin, pathEnd), scanned - pathBegin, 'standard', output);
  }
  const writtenPathEnd = output.length;
  if (hasQuery) {
    output.append('?');
    writeQuery(text, pathEnd + 1, queryEnd, true, options?.queryEncoder, output);
  }
  layout.pathEnd = writtenPathEnd;
  layout.queryEnd = output.length;
  // The ref's set has no `#` in it, so the delimiter is copied with the rest.
  writeEscaped(text, queryEnd, end, Is.InFragmentSet, output);
  layout.spec = output.toString();
  return true;
}

/** Takes the path, query and ref. `origin` is what precedes them, or `null` to keep the text's. */
export function takeTarget(
  text: string,
  length: number,
  origin: string | null,
  pathBegin: number,
  layout: URLLayout,
  options: CanonOptions | undefined,
): boolean {
  const hasPath = peek(text, pathBegin, length) === Char.Slash;
  const pathEnd = hasPath ? scanCanonicalPath(text, pathBegin) : pathBegin;
  const queryEnd = pathEnd < length ? scanQueryAndRef(text, pathEnd, length) : length;
  const head = hasPath
    ? origin
    : (origin ?? (pathBegin < length ? text.slice(0, pathBegin) : text)) + '/';
  if (queryEnd < 0) return writeTarget(text, head, pathBegin, pathEnd, layout, options);

  const shift = head === null ? 0 : head.length - pathBegin;
  if (head === null) layout.spec = text;
  else layout.spec = pathBegin < length ? head + text.slice(pathBegin) : head;
  layout.pathEnd = pathEnd + shift;
  layout.queryEnd = queryEnd + shift;
  return true;
}

/**
 * As `canonicalizeSimpleURL`, for a text whose scheme and authority the caller knows to be
 * canonical, such as a base's followed by a link. Only `spec`, `pathEnd` and `queryEnd` are filled.
 */
export function canonicalizeSimpleTarget(
  text: string,
  pathBegin: number,
  layout: URLLayout,
  options?: CanonOptions,
): boolean {
  checkFastPath(text, pathBegin, 'pathBegin', layout);
  if (options !== undefined) checkOptions(options);
  const { length } = text;
  const hasPath = peek(text, pathBegin, length) === Char.Slash;
  return hasPath && takeTarget(text, length, null, pathBegin, layout, options);
}
