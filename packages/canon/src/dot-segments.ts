import { Char } from './char-codes';
import { codeAt, isLetter } from './characters';

const DOT_SEGMENT = /\/(?:\.|%2[eE]){1,2}(?=\/|$)/g;

function slashBefore(path: string, end: number): number {
  do end--;
  while (codeAt(path, end) !== Char.Slash);
  return end;
}

/** Whether [begin, end) is `/C:` or `/C|`. */
function isDrive(path: string, begin: number, end: number): boolean {
  if (end - begin !== '/C:'.length || !isLetter(codeAt(path, begin + 1))) return false;
  const mark = codeAt(path, begin + 2);
  return mark === Char.Colon || mark === Char.Pipe;
}

function dropLastSegment(path: string, kept: number[], keepsDrive: boolean): void {
  const last = kept.length - 1;
  if (last < 0 || (keepsDrive && last === 1 && isDrive(path, kept[0], kept[1]))) return;
  kept[last] = slashBefore(path, kept[last]);
  if (kept[last] > kept[last - 1]) return;
  kept.pop();
  kept.pop();
}

/**
 * The stretches of a path that remain once `.` and `..` are applied, as begin, end, begin, end…
 * The path starts with a slash, and so does each stretch. No dot segment begins before `from`.
 */
export function removeDotSegments(path: string, from: number, keepsDrive: boolean): number[] {
  const kept: number[] = [];
  let next = 0;
  DOT_SEGMENT.lastIndex = from;
  while (DOT_SEGMENT.test(path)) {
    const end = DOT_SEGMENT.lastIndex;
    const slash = slashBefore(path, end);
    if (slash > next) kept.push(next, slash);
    // A dot is 1 or 3 characters long, so two of them make an even number.
    if ((end - slash - 1) % 2 === 0) dropLastSegment(path, kept, keepsDrive);
    if (end === path.length) kept.push(slash, slash + 1);
    next = end;
  }
  if (next < path.length) kept.push(next, path.length);
  return kept;
}
