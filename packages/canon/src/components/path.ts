// https://url.spec.whatwg.org/#path-state
import { Char, isLetter } from '@gurl/common';
import type { URLKind } from '@gurl/parse';
import { CLASSES, Is } from '../text/classes';
import type { Writer } from '../text/writer';

/** 1 when [begin, end) is `.` or `%2e`, 2 when it is two of them, and else 0. */
function countDots(bytes: Uint8Array, begin: number, end: number): number {
  let dots = 0;
  for (let i = begin; i < end; i++, dots++) {
    if (bytes[i] === Char.Dot) continue;
    const isEscapedDot =
      bytes[i] === Char.Percent &&
      bytes[i + 1] === Char.Two &&
      (bytes[i + 2] | Char.CaseBit) === Char.LowerE;
    if (!isEscapedDot || (i += 2) >= end) return 0;
  }
  return dots <= 2 ? dots : 0;
}

function isDriveLetter(bytes: Uint8Array, begin: number, end: number): boolean {
  const mark = bytes[begin + 1];
  return end - begin === 2 && (mark === Char.Colon || mark === Char.Pipe) && isLetter(bytes[begin]);
}

/** Writes a segment at a time, and takes back the dot segments and what they remove. */
function writeSegments(out: Writer, begin: number, end: number, kind: URLKind): void {
  const slashes = kind === 'hierarchical' ? Is.Slash : Is.Slash | Is.Backslash;
  const { output } = out;
  out.add(Char.Slash);
  const firstSegment = out.length;
  // The first segment that `..` can remove. In a file URL, a drive letter stays.
  let removable = firstSegment;
  for (
    let i = begin < end && CLASSES[out.source[begin]] & slashes ? begin + 1 : begin;
    i <= end;
    i++
  ) {
    let segment = out.length;
    i = out.escape(i, end, Is.InPathSet, slashes);
    const dots = output[segment] <= Char.Dot ? countDots(output, segment, out.length) : 0;
    if (dots > 0) {
      if (dots === 2 && segment > removable) while (output[--segment - 1] !== Char.Slash);
      out.length = segment;
      continue;
    }
    if (kind === 'file' && segment === firstSegment && isDriveLetter(output, segment, out.length)) {
      output[segment + 1] = Char.Colon;
      removable = out.length + 1;
    }
    if (i < end) out.add(Char.Slash);
  }
}

function writeOpaquePath(out: Writer, begin: number, end: number): void {
  out.escape(begin, end, Is.InOpaquePathSet);
  // A last space would be trimmed away once the query or ref after it is removed.
  if (end > begin && out.source[end - 1] === Char.Space) {
    out.length--;
    out.addText('%20');
  }
}

/**
 * Applies dot segments and escapes the rest: `/a/../b c` becomes `/b%20c`. In a standard or file URL a
 * backslash is a slash, and an empty path is `/`. An opaque path has no segments.
 */
export function writePath(out: Writer, begin: number, end: number, kind: URLKind): void {
  if (kind === 'opaque') writeOpaquePath(out, begin, end);
  else if (end > begin || kind !== 'hierarchical')
    writeSegments(out, begin, Math.max(begin, end), kind);
}
