import { Char } from './char-codes';
import { codeAt, Is } from './characters';
import { removeDotSegments, startsWithDrive } from './dot-segments';
import { writeEscaped } from './escape';
import type { CanonOutput } from './output';
import { endOfRun, outside } from './runs';

/**
 * The kind of URL that a path or query belongs to. In `'standard'` and `'file'` a backslash is a
 * slash and the path is never empty; `'file'` also knows drive letters; `'opaque'` has no segments.
 */
export type URLKind = 'standard' | 'file' | 'hierarchical' | 'opaque';

function canonicalPathRun(): RegExp {
  const plain = `${outside(Is.InPathSet | Is.PathSyntax)}*`;
  // A dot segment holds `%2e` or ends in a dot. The bound keeps the engine's backtracking stack
  // small; a path with more dots and escapes than that takes the general path.
  return new RegExp(`${plain}(?:(?:\\.(?![/?#]|$)|%(?!2[eE]))${plain}){0,999}`, 'y');
}

const CANONICAL_PATH = /* @__PURE__ */ canonicalPathRun();

/**
 * The first position in a path that starts with a slash where something may have to change: a
 * character to escape (`?` and `#` among them), a backslash or a dot segment.
 */
export function scanCanonicalPath(text: string, begin: number): number {
  return endOfRun(CANONICAL_PATH, text, begin);
}

/** Writes a path that is not empty. Up to `scanned` it has passed `scanCanonicalPath`. */
export function writeSegments(
  written: string,
  scanned: number,
  kind: URLKind,
  output: CanonOutput,
): void {
  const hasBackslash = kind !== 'hierarchical' && written.includes('\\', scanned);
  let path = hasBackslash ? written.split('\\').join('/') : written;
  if (codeAt(path, 0) !== Char.Slash) path = `/${path}`;
  const kept = removeDotSegments(path, Math.max(0, scanned - '/..'.length), kind === 'file');
  if (kind === 'file' && startsWithDrive(path, kept[0], kept[1])) {
    output.append(`/${path[kept[0] + 1]}:`);
    kept[0] += '/C:'.length;
  }
  for (let i = 0; i < kept.length; i += 2) {
    // Only the last stretch is scanned: a scan runs on past a stretch's end.
    if (i + 2 === kept.length && kept[i] > scanned) scanned = scanCanonicalPath(path, kept[i]);
    writeEscaped(path, kept[i], kept[i + 1], Is.InPathSet, output, scanned);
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
  } else {
    const path = text.slice(begin, end);
    const canScan = kind !== 'file' && codeAt(path, 0) === Char.Slash;
    const scanned = canScan ? scanCanonicalPath(path, 0) : 0;
    if (scanned === path.length) output.append(path);
    else writeSegments(path, scanned, kind, output);
  }
}
