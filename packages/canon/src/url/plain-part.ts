// The fast path for one part. A short string is recognised sooner than it is copied for the kernel.
import { Char, codeAt, endOfMatch, isLetter, lengthOf, readPort } from '@gurl/common';
import { Is } from '../kernel/is';
import { Part } from '../kernel/map';
import { findClass } from '../text/classes';
import { endOfRun, outside } from '../text/runs';
import { endOfDomain } from './domain-run';
import type { SchemeRules } from './rules';

/** Matches as much as is canonical of a path with segments, but knows no drive letters. */
export function pathSource(): string {
  const plain = `${outside(Is.InPathSetOrBackslash | Is.DotOrPercent)}*`;
  // A dot segment holds `%2e` or ends in a dot. The bound keeps the backtracking stack small.
  return `/${plain}(?:(?:\\.(?![/?#]|$)|%(?!2[eE]))${plain}){0,999}`;
}

const PATH = /* @__PURE__ */ new RegExp(/* @__PURE__ */ pathSource(), 'y');

/** Whether the part is canonical. False says nothing. */
export function isPlainPart(part: Part, text: string, { kind, defaultPort }: SchemeRules): boolean {
  const length = lengthOf(text);
  if (part === Part.Host) return kind === 'standard' && endOfDomain(text, 0) === length;
  if (part === Part.Query) return endOfRun(text, 0, Is.InSpecialQuerySet) === length;
  if (part === Part.Ref) return endOfRun(text, 0, Is.InFragmentSet) === length;
  if (part === Part.Path) return kind !== 'file' && endOfMatch(PATH, text, 0) === length;
  if (length === 0) return false;
  if (part === Part.Port) {
    const port = readPort(text, 0, length);
    return port > 0 && port !== defaultPort && codeAt(text, 0) !== Char.Zero;
  }
  if (part !== Part.Scheme) return endOfRun(text, 0, Is.InUserinfoSet) === length;
  return (
    isLetter(codeAt(text, 0)) &&
    findClass(text, 0, length, Is.NotInScheme | Is.UpperCase) === length
  );
}
