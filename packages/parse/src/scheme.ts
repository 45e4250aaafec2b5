import { Char } from './char-codes';
import { ABSENT, range, type Component } from './component';
import { codeAt, trimmedBegin, type URLText } from './text';

export function findScheme(input: URLText, begin: number, end: number): Component {
  for (let i = begin; i < end; i++) {
    const code = codeAt(input, i);
    if (code === Char.Colon) return range(begin, i);
    if (code === Char.Slash || code === Char.Question || code === Char.Hash) break;
  }
  return ABSENT;
}

/** The position after the scheme's colon, or `begin` when there is no scheme. */
export function afterScheme(scheme: Component, begin: number): number {
  return begin + scheme.len + 1;
}

/**
 * The text before the first colon, whatever characters it holds: `example.com:80` has the scheme
 * `example.com`. Absent when there is no colon, or when `/`, `?` or `#` comes first.
 */
export function extractScheme(input: URLText): Component {
  return findScheme(input, trimmedBegin(input), input.length);
}
