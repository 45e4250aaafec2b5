// Finds links in a copy of the text that has some spellings replaced, and gives their places in the text.
import type { Link } from './link';

export type Finder = (text: string) => IterableIterator<Link>;

/** `pattern` is global, and matches nothing empty. A link's text has no removed match at either end. */
export function* linksInRespelled(
  text: string,
  pattern: RegExp,
  replacementOf: (match: string, index: number) => string,
  find: Finder,
): IterableIterator<Link> {
  // For each replacement: where it ends in the copy, and how far the text is ahead after it.
  const ends: number[] = [];
  const shifts = [0];
  const isRemoval: boolean[] = [];
  let copy = '';
  let copied = 0;
  pattern.lastIndex = 0;
  for (let match; (match = pattern.exec(text));) {
    const replacement = replacementOf(match[0], match.index);
    copy += text.slice(copied, match.index) + replacement;
    copied = match.index + match[0].length;
    ends.push(copy.length);
    shifts.push(copied - copy.length);
    isRemoval.push(replacement === '');
  }

  let passed = 0;
  for (const link of find(copy + text.slice(copied))) {
    while (ends[passed] <= link.begin) passed++;
    const begin = link.begin + shifts[passed];
    while (ends[passed] < link.end || (ends[passed] === link.end && !isRemoval[passed])) passed++;
    const end = link.end + shifts[passed];
    yield { ...link, begin, end, text: text.slice(begin, end) };
  }
}
