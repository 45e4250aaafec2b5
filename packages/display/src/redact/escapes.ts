// Finds secrets under one layer of escapes, and gives their places in the text as it is written.
import {
  COLOUR_CODES,
  joinPatterns,
  mayHaveColourCodes,
  readEscapes,
  TEXT_ESCAPES,
  walkBack,
  type Escapes,
} from '@gurl/common';
import { mergeSpans, type Finder, type Span } from './spans';

/** The percent-escapes of ASCII, which is all that a URL's delimiters need. */
export const PERCENT_ESCAPES: Escapes = { pattern: /%[0-7][\da-f]/gi, read: decodeURIComponent };

/** The URL Standard drops these wherever they stand. */
export const TABS_AND_NEWLINES: Escapes = { pattern: /[\t\n\r]/g, read: () => '' };

/** What a terminal does not show. The zero bytes are those of UTF-16 that was read as UTF-8. */
const UNSEEN: Escapes = {
  pattern: /* @__PURE__ */ joinPatterns('g', COLOUR_CODES, /|\0|\x1b\[K/),
  read: () => '',
};

/** Runs `find` on what the text stands for. */
export function findUnder(escapes: Escapes, text: string, find: Finder): Span[] {
  const read = readEscapes(text, escapes);
  const spans = find(read);
  if (spans.length === 0 || read === text) return spans;
  const offsetOf = walkBack(text, escapes);
  return mergeSpans(spans).map(([begin, end]) => [offsetOf(begin, true), offsetOf(end, false)]);
}

/** Runs `find` on the text as `findLinks` reads it: without colour codes, then without other escapes. */
export function findInSpelled(text: string, find: Finder): Span[] {
  return findUnder(UNSEEN, text, (shown) => findUnder(TEXT_ESCAPES, shown, find));
}

/** `&amp;` before a name needs no reading, since it also starts a parameter as it is. */
const REFERENCE = /&(?!amp;\w+=)#?\w+;/;

/** The same for running text, where a search for one character first is many times as fast. */
export function findInSpelledText(text: string, find: Finder): Span[] {
  const has = (character: string): boolean => text.includes(character);
  if (has('\0') || has('\x1b') || mayHaveColourCodes(text)) return findInSpelled(text, find);
  const mayHaveEscapes = has('\\') || has('<wbr') || (has('&') && REFERENCE.test(text));
  return mayHaveEscapes ? findUnder(TEXT_ESCAPES, text, find) : find(text);
}
