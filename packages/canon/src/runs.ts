// Finds the end of a run of characters with a sticky regular expression. Over a whole component
// that takes half the time of a loop, and as little on a sliced or two-byte string as on a flat one.
import { Char } from './char-codes';
import { classesOf } from './characters';

/** The source of a character class: the ASCII characters that are in none of `classes`. */
export function outside(classes: number): string {
  let members = '';
  for (let code: number = Char.Space; code < Char.Delete; code++) {
    if ((classesOf(code) & classes) === 0) members += `\\x${code.toString(16)}`;
  }
  return `[${members}]`;
}

export function runOutside(classes: number): RegExp {
  return new RegExp(`${outside(classes)}*`, 'y');
}

/** `run` is sticky and matches the empty text too. */
export function endOfRun(run: RegExp, text: string, begin: number): number {
  run.lastIndex = begin;
  run.test(text);
  return run.lastIndex;
}
