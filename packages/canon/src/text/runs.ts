// A run is a stretch of characters that need no escape. A sticky regular expression finds its end: a
// call costs as much as ten turns of a loop, and after that it is nearly three times as fast.
import { Char, endOfMatch, lengthOf } from '@gurl/common';
import { classesOf, findClass } from './classes';

const SHORT_TEXT = 8;

/** The source of a character class: the ASCII characters that are in none of `classes`, and `members`. */
export function outside(classes: number, members: string = ''): string {
  for (let code: number = Char.Space; code < Char.Delete; code++) {
    if ((classesOf(code) & classes) === 0) members += `\\x${code.toString(16)}`;
  }
  return `[${members}]`;
}

/** By the position of a class's bit. Each is made when it is first needed. */
const RUNS: (RegExp | undefined)[] = /* @__PURE__ */ new Array(32);

function runPattern(set: number): RegExp {
  const plain = outside(set);
  // Four characters to a turn scan a long run a third faster. The bound keeps any engine's
  // backtracking stack small.
  return new RegExp(`(?:${plain.repeat(4)}){0,4096}${plain}*`, 'y');
}

/** The first position from `begin` on whose character is in `set`, one class with all that is not ASCII; or the end. */
export function endOfRun(text: string, begin: number, set: number): number {
  const length = lengthOf(text);
  if (length - begin < SHORT_TEXT) return findClass(text, begin, length, set);
  return endOfMatch((RUNS[Math.clz32(set)] ??= runPattern(set)), text, begin);
}
