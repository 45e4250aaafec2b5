import { Char } from './char-codes';
import { codeAt } from './characters';

const DOT_SEGMENT = /\/(?:\.|%2[eE]){1,2}(?=\/|$)/g;

function slashBefore(path: string, end: number): number {
  do end--;
  while (codeAt(path, end) !== Char.Slash);
  return end;
}

/** Whether the first segment of the stretch [begin, end) is `/C:` or `/C|`. */
export function startsWithDrive(path: string, begin: number, end: number): boolean {
  return /^\/[a-z][:|](?:\/|$)/i.test(path.slice(begin, end));
}

function dropLastSegment(path: string, kept: number[], keepsDrive: boolean): void {
  const last = kept.length - 1;
  if (last < 0) return;
  const mayBeOnlyDrive = keepsDrive && last === 1 && kept[1] - kept[0] === '/C:'.length;
  if (mayBeOnlyDrive && startsWithDrive(path, kept[0], kept[1])) return;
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
