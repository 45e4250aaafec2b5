// Finds the values of secret parameters.
import type { NameTest } from './names';
import type { Span } from './spans';

/** `?` also starts the query of a URL inside a value, and `;` ends `&amp;`. */
const NAME = /[?&#;]([^?&#;=]*)=/g;
const END_IN_QUERY = /[&#]|$/g;
const END_IN_REF = /&|$/g;

/** A value runs to the next `&`, or to the `#` that starts the ref. */
export function findValues(url: string, isSecret: NameTest): Span[] {
  const spans: Span[] = [];
  const ref = url.indexOf('#');
  NAME.lastIndex = 0;
  for (let match; (match = NAME.exec(url));) {
    if (!isSecret(match[1])) continue;
    const begin = NAME.lastIndex;
    const ending = ref >= 0 && ref < begin ? END_IN_REF : END_IN_QUERY;
    ending.lastIndex = begin;
    NAME.lastIndex = ending.exec(url)!.index;
    spans.push([begin, NAME.lastIndex]);
  }
  return spans;
}
