// Cuts running text into words, each of which may be a URL.
import { Char, codeAt, joinPatterns } from '@gurl/common';
import { addSpans, type Finder, type Span } from './spans';

/** A word with none of these has no secret. */
const SIGN = /[=@%]/g;

/** An apostrophe or a backtick is a quote unless a letter or a digit follows it, as in `o'brien`. */
const END_OF_WORD = /[\t-\r "]|['`](?![a-z\d])|$/gi;
const AT_END_OF_WORD = /* @__PURE__ */ joinPatterns('iy', END_OF_WORD);

/** The start of the word that has a character at `index`. */
function startOfWord(text: string, index: number): number {
  for (; index > 0; index--) {
    const code = codeAt(text, index - 1);
    if (code > Char.Apostrophe && code !== Char.Backtick) continue;
    AT_END_OF_WORD.lastIndex = index - 1;
    if (AT_END_OF_WORD.test(text)) break;
  }
  return index;
}

/** Runs `find` on each word that may have a secret. */
export function findInWords(text: string, find: Finder): Span[] {
  const spans: Span[] = [];
  SIGN.lastIndex = 0;
  while (SIGN.test(text)) {
    const begin = startOfWord(text, SIGN.lastIndex - 1);
    END_OF_WORD.lastIndex = SIGN.lastIndex;
    let end = (SIGN.lastIndex = END_OF_WORD.exec(text)!.index);
    // The backslashes of `\"` belong to the quote.
    if (end < text.length && codeAt(text, end) > Char.Space) while (text[end - 1] === '\\') end--;
    addSpans(spans, find(text.slice(begin, end)), begin);
  }
  return spans;
}
