// Cuts running text into words, each of which may be a URL.
import { Char, codeAt, endOfMatch, isDigit, isLetter, joinPatterns, peek } from '@gurl/common';
import type { NameTest } from './names';
import type { Finder, Span } from './spans';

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
  const nextOf = (sign: string, from: number): number => text.indexOf(sign, from) & 0x3fffffff;
  // A word with none of these has no secret. One that is not found is far past the end.
  let equals = nextOf('=', 0);
  let at = nextOf('@', 0);
  let percent = nextOf('%', 0);
  for (let sign; (sign = Math.min(equals, at, percent)) < text.length;) {
    const begin = startOfWord(text, sign);
    END_OF_WORD.lastIndex = sign + 1;
    let end = END_OF_WORD.exec(text)!.index;
    if (equals < end) equals = nextOf('=', end);
    if (at < end) at = nextOf('@', end);
    if (percent < end) percent = nextOf('%', end);
    // The backslashes of `\"` belong to the quote.
    if (end < text.length && codeAt(text, end) > Char.Space) while (text[end - 1] === '\\') end--;
    // Nothing follows the only sign of `href=`.
    if (sign === end - 1 && codeAt(text, sign) === Char.Equals) continue;
    const word = text.slice(begin, end);
    // The working directory, which shells and sudo log.
    if (word.startsWith('PWD=/') && !/[=@%]/.test(word.slice('PWD='.length))) continue;
    // The quote that opens a value stays, since the one that closes it is no part of the word.
    for (const [from, to] of find(word)) {
      spans.push([begin + from + (word.startsWith("='", from - 1) ? 1 : 0), begin + to]);
    }
  }
  return spans;
}

/** A quote that a delimiter follows is more likely the end of a string, as in `{"a":"token=","b":1}`. */
const QUOTED_VALUE = /"(?![\s,:;)\]}>/])[^"\r\n]*|'(?![\s,:;)\]}>/])[^"'\r\n]*/y;

/** Where the name begins that ends at `sign`. */
function beginOfName(text: string, sign: number): number {
  let begin = sign;
  for (; begin > 0; begin--) {
    const code = codeAt(text, begin - 1);
    if (!isLetter(code) && !isDigit(code) && !'_.-[]%'.includes(text[begin - 1])) break;
  }
  return begin;
}

/** Adds the values that stand in quotes, as in `password="a b"`, and so go on past their word. */
export function addQuotedValues(spans: Span[], text: string, isSecret: NameTest): Span[] {
  for (let sign = text.indexOf('='); sign >= 0; sign = text.indexOf('=', sign + 1)) {
    const quote = peek(text, sign + 1, text.length);
    if (quote !== Char.Quote && quote !== Char.Apostrophe) continue;
    if (!isSecret(text.slice(beginOfName(text, sign), sign))) continue;
    const end = endOfMatch(QUOTED_VALUE, text, sign + 1);
    if (end >= 0) spans.push([sign + '="'.length, end]);
  }
  return spans;
}
