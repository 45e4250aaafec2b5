// Finds links in a copy of the text that has some spellings replaced, and gives their places in the text.
import { readEscapes, walkBack, type Escapes, type Trail } from '@gurl/common';
import type { Link } from './link';

export type Finder = (text: string) => IterableIterator<Link>;

/** A link's text has no removed match at either end. */
export function* linksInRespelled(
  text: string,
  pattern: RegExp,
  read: Escapes['read'],
  find: Finder,
): IterableIterator<Link> {
  const trail: Trail = [];
  const offsetOf = walkBack(trail);
  for (const link of find(readEscapes(text, { pattern, read }, trail))) {
    const begin = offsetOf(link.begin, true);
    const end = offsetOf(link.end, false);
    yield { ...link, begin, end, text: text.slice(begin, end) };
  }
}
