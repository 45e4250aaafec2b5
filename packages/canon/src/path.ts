import { Char } from './char-codes';
import { classesOf, codeAt, Is, isLetter } from './characters';
import { writeEscaped } from './escape';
import type { CanonOutput } from './output';

/**
 * The kind of URL that a path or query belongs to. In `'standard'` and `'file'` a backslash is a
 * slash and the path is never empty; `'file'` also knows drive letters; `'opaque'` has no segments.
 */
export type URLKind = 'standard' | 'file' | 'hierarchical' | 'opaque';

/** The length of the `.` or `%2e` at `index`, or 0. */
function dotLength(text: string, index: number, end: number): number {
  if (index >= end) return 0;
  const code = codeAt(text, index);
  if (code === Char.Dot) return 1;
  const isEscapedDot =
    code === Char.Percent &&
    index + 2 < end &&
    codeAt(text, index + 1) === Char.Two &&
    (codeAt(text, index + 2) | Char.CaseBit) === Char.LowerE;
  return isEscapedDot ? 3 : 0;
}

/** 1 when the segment is `.`, 2 when it is `..`, in any spelling; otherwise 0. */
function dotCount(text: string, begin: number, end: number): number {
  const first = dotLength(text, begin, end);
  if (first === 0) return 0;
  if (begin + first === end) return 1;
  return begin + first + dotLength(text, begin + first, end) === end ? 2 : 0;
}

/** Whether the segment at `index` might be a dot segment. `.well-known` plainly is not. */
function mayBeDotSegment(text: string, index: number, end: number): boolean {
  let next = index + dotLength(text, index, end);
  if (next === index) return false;
  next += dotLength(text, next, end);
  return next === end || !isLetter(codeAt(text, next));
}

/**
 * The first position in a path that starts with a slash where something may have to change: a
 * character to escape (`?` and `#` among them), a backslash or a dot segment. `end` if there is none.
 */
export function scanCanonicalPath(text: string, begin: number, end: number): number {
  let previous = 0;
  for (let i = begin; i < end; i++) {
    const code = codeAt(text, i);
    const classes = classesOf(code);
    if (classes & (Is.InPathSet | Is.PathSyntax)) {
      if (classes & Is.InPathSet || code === Char.Backslash) return i;
      if (previous === Char.Slash && mayBeDotSegment(text, i, end)) return i;
    }
    previous = code;
  }
  return end;
}

function isDriveLetter(text: string, begin: number, end: number): boolean {
  if (end - begin !== 2 || !isLetter(codeAt(text, begin))) return false;
  const mark = codeAt(text, begin + 1);
  return mark === Char.Colon || mark === Char.Pipe;
}

/** The segments that remain once dot segments are applied, as begin, end, begin, end… */
function resolveSegments(text: string, begin: number, end: number, kind: URLKind): number[] {
  const otherSlash = kind === 'hierarchical' ? Char.Slash : Char.Backslash;
  const kept: number[] = [];
  let segmentBegin = begin;
  for (let i = begin; i <= end; i++) {
    const code = i < end ? codeAt(text, i) : Char.Slash;
    if (code !== Char.Slash && code !== otherSlash) continue;

    // A leading slash starts the first segment; it does not end an empty one.
    if (i > begin || i === end) {
      const dots = dotCount(text, segmentBegin, i);
      if (dots === 0) kept.push(segmentBegin, i);
      const atDrive = kind === 'file' && kept.length === 2 && isDriveLetter(text, kept[0], kept[1]);
      if (dots === 2 && !atDrive) {
        kept.pop();
        kept.pop();
      }
      if (dots > 0 && i === end) kept.push(end, end);
    }
    segmentBegin = i + 1;
  }
  return kept;
}

function writeSegments(text: string, kept: number[], kind: URLKind, output: CanonOutput): void {
  let next = 0;
  if (kind === 'file' && isDriveLetter(text, kept[0], kept[1])) {
    output.append(`/${text[kept[0]]}:`);
    next = 2;
  }
  while (next < kept.length) {
    const begin = kept[next];
    // Segments that stand side by side in the input are copied as one piece.
    let end = kept[next + 1];
    for (next += 2; next < kept.length; next += 2) {
      if (kept[next] !== end + 1 || codeAt(text, end) !== Char.Slash) break;
      end = kept[next + 1];
    }
    output.append('/');
    writeEscaped(text, begin, end, Is.InPathSet, output);
  }
}

function writeOpaquePath(text: string, begin: number, end: number, output: CanonOutput): void {
  // A last space would be trimmed away once the query or ref after it is removed.
  const endsInSpace = end > begin && codeAt(text, end - 1) === Char.Space;
  if (endsInSpace) end--;
  let copied = begin;
  for (let i = begin; i < end; i++) {
    const code = codeAt(text, i);
    if (code !== Char.Question && code !== Char.Hash) continue;
    writeEscaped(text, copied, i, Is.InC0ControlSet, output);
    output.append(code === Char.Hash ? '%23' : '%3F');
    copied = i + 1;
  }
  writeEscaped(text, copied, end, Is.InC0ControlSet, output);
  if (endsInSpace) output.append('%20');
}

export function writePath(
  text: string,
  begin: number,
  end: number,
  kind: URLKind,
  output: CanonOutput,
): void {
  if (kind === 'opaque') {
    writeOpaquePath(text, begin, end, output);
  } else if (end <= begin) {
    if (kind !== 'hierarchical') output.append('/');
  } else if (
    kind !== 'file' &&
    codeAt(text, begin) === Char.Slash &&
    scanCanonicalPath(text, begin, end) === end
  ) {
    output.append(text.slice(begin, end));
  } else {
    writeSegments(text, resolveSegments(text, begin, end, kind), kind, output);
  }
}
