// Finds secrets under one layer of escapes, and gives their places in the text as it is written.
import { mergeSpans, type Finder, type Span } from './spans';

export interface Escapes {
  /** Global, and with no groups. */
  pattern: RegExp;
  /** What a match stands for: one character, nothing, or itself. */
  read(escape: string): string;
}

function fromHex(digits: string): string {
  return String.fromCharCode(parseInt(digits, 16));
}

/** The percent-escapes of ASCII, which is all that a URL's delimiters need. */
export const PERCENT_ESCAPES: Escapes = {
  pattern: /%[0-7][\da-f]/gi,
  read: (escape) => fromHex(escape.slice(1)),
};

/**
 * What JSON, source code and HTML make of a URL: `\/`, `\u0026`, `\x26`, `&#38;` and `&#x26;`, with
 * more backslashes in a string inside a string. A terminal's colour codes stand for nothing, and so
 * do the zero bytes of UTF-16 that was read as UTF-8.
 */
export const TEXT_ESCAPES: Escapes = {
  pattern:
    /(?:\x1b|\\{1,4}u001b)\[[\d;]{0,64}[mK]|\0|\\+(?:\/|u[\da-f]{4}|x[\da-f]{2})?|&#(?:\d{2,3}|x[\da-f]{2});/gi,
  read(escape) {
    if (escape[0] === '&') return String.fromCharCode(Number(`0${escape.slice(2, -1)}`));
    const rest = escape.slice(escape.lastIndexOf('\\') + 1);
    if (rest === '\0' || rest.includes('[')) return '';
    return rest.length > 1 ? fromHex(rest.slice(1)) : rest || escape;
  },
};

/** The URL Standard drops these wherever they stand. */
export const TABS_AND_NEWLINES: Escapes = { pattern: /[\t\n\r]/g, read: () => '' };

/** Runs `find` on what the text stands for. */
export function findUnder({ pattern, read }: Escapes, text: string, find: Finder): Span[] {
  if (text.search(pattern) < 0) return find(text);
  const spans = mergeSpans(find(text.replace(pattern, read)));
  if (spans.length === 0) return spans;

  // The spans' edges are in order, so one walk over the escapes moves them all.
  let shift = 0;
  pattern.lastIndex = 0;
  let match = pattern.exec(text);
  const move = (edge: number, isBegin: boolean): number => {
    for (; match; match = pattern.exec(text)) {
      const { length } = read(match[0]);
      const place = match.index - shift;
      // An escape that stands for nothing stays outside of a span that it borders on.
      if (place > edge || (place === edge && (length > 0 || !isBegin))) break;
      shift += match[0].length - length;
    }
    return edge + shift;
  };
  return spans.map(([begin, end]) => [move(begin, true), move(end, false)]);
}
