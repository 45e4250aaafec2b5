// Reads text through the escapes of JSON, JavaScript and HTML, at any depth of nesting.
import { Char, codeAt, endOfMatch, hexValue, peek, pointAt } from '@gurl/common';
import { unitsOf } from '../properties';

const BACKSLASHES = /\\+/y;
const HEX_ESCAPE = /u[\da-fA-F]{4}|x[\da-fA-F]{2}/y;
const LOW_SURROGATE_ESCAPE = /\\+u[dD][c-fC-F][\da-fA-F]{2}/y;
const REFERENCE = /(?:amp|quot|apos|lt|gt|nbsp|shy|lrm|rlm|hellip|#\d{1,7}|#[xX][\da-fA-F]{1,6});/y;
/** The rest of HTML's `<wbr>`, which allows a line break as a soft hyphen does. */
const WORD_BREAK_TAG = /wbr ?\/?>/y;

/** What JSON, shells, Markdown and regular expressions put a backslash before. */
const SELF_ESCAPED = '/"\'`.-_&?=#~:;,!*+()[]';

/** Before one of these, a backslash is the URL's own, as in a path written on Windows. */
const NEVER_ESCAPED = /[%A-TV-Zcdg-mo-qswyz]/y;

const NAMED_REFERENCES: Readonly<Record<string, number>> = {
  amp: Char.Ampersand,
  quot: Char.Quote,
  apos: Char.Apostrophe,
  lt: Char.LessThan,
  gt: Char.GreaterThan,
  nbsp: Char.Space,
  shy: Char.SoftHyphen,
  lrm: 0x200e,
  rlm: 0x200f,
  hellip: Char.Ellipsis,
};

/** One character of the text, however it is written. */
export interface Character {
  /** The code point. An escape that no URL goes on after, such as `\n`, gives 0. */
  point: number;
  /** Where the next character begins. */
  end: number;
  /** Whether `point` is one byte of UTF-8, which is how web servers log it: `\xE2`. */
  isByte: boolean;
}

function readBackslashEscape(text: string, begin: number, into: Character): void {
  const letter = endOfMatch(BACKSLASHES, text, begin);
  const end = endOfMatch(HEX_ESCAPE, text, letter);
  if (end < 0 && endOfMatch(NEVER_ESCAPED, text, letter) >= 0) {
    into.point = Char.Backslash;
    into.end = letter;
    return;
  }
  if (end < 0) {
    const isSelf = letter < text.length && SELF_ESCAPED.includes(text[letter]);
    into.point = isSelf ? codeAt(text, letter) : 0;
    into.end = letter + 1;
    return;
  }
  const unit = parseInt(text.slice(letter + 1, end), 16);
  const isHigh = unit >= Char.FirstSurrogate && unit < Char.FirstLowSurrogate;
  const pairEnd = isHigh ? endOfMatch(LOW_SURROGATE_ESCAPE, text, end) : -1;
  into.point =
    pairEnd < 0
      ? unit
      : pointAt(String.fromCharCode(unit, parseInt(text.slice(pairEnd - 4, pairEnd), 16)), 0);
  into.end = Math.max(end, pairEnd);
  into.isByte = unit > Char.Delete && codeAt(text, letter) === Char.LowerX;
}

function valueOfReference(name: string): number {
  if (codeAt(name, 0) !== Char.Hash) return NAMED_REFERENCES[name];
  const point = Number(`0${name.slice(1)}`);
  return point > 0x10ffff ? 0 : point;
}

/** Reads the character at `index`. The end of the text gives 0. */
export function readCharacter(text: string, index: number, into: Character): number {
  into.isByte = false;
  if (peek(text, index, text.length) === Char.Backslash) {
    readBackslashEscape(text, index, into);
  } else {
    into.point = index < text.length ? pointAt(text, index) : 0;
    into.end = index + unitsOf(into.point);
  }
  if (into.point === Char.LessThan && endOfMatch(WORD_BREAK_TAG, text, into.end) >= 0) {
    into.point = Char.SoftHyphen;
    into.end = WORD_BREAK_TAG.lastIndex;
  }
  while (into.point === Char.Ampersand) {
    const end = endOfMatch(REFERENCE, text, into.end);
    if (end < 0) break;
    into.point = valueOfReference(text.slice(into.end, end - 1));
    into.end = end;
  }
  return into.point;
}

/** The character as it goes into a URL. */
export function spell({ point, isByte }: Character): string {
  return isByte ? `%${point.toString(16).toUpperCase()}` : String.fromCodePoint(point);
}

export function newCharacter(): Character {
  return { point: 0, end: 0, isByte: false };
}

const character = /* @__PURE__ */ newCharacter();
const ESCAPE = /\\|<wbr|&[a-z#][\da-zA-Z]{1,7};/g;

/** The text with its escapes read. */
export function readEscapes(text: string): string {
  let result = '';
  let copied = 0;
  ESCAPE.lastIndex = 0;
  for (let match; (match = ESCAPE.exec(text));) {
    readCharacter(text, match.index, character);
    result += text.slice(copied, match.index) + spell(character);
    ESCAPE.lastIndex = copied = character.end;
  }
  return copied === 0 ? text : result + text.slice(copied);
}

const LONGEST_ESCAPE = '\\u0026quot;'.length;
const LAST_ESCAPE = /(?:\\u0026|&)(?:amp;)?#?\w+;$|\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2})$/;

/** The character that ends at `index`, however it is written; -1 at the start of the text. */
export function characterBefore(text: string, index: number): number {
  if (index === 0) return -1;
  const code = codeAt(text, index - 1);
  if (code !== Char.Semicolon && hexValue(code) < 0) return code;
  const tail = text.slice(Math.max(0, index - LONGEST_ESCAPE), index);
  const escape = tail.search(LAST_ESCAPE);
  return escape < 0 ? code : readCharacter(tail, escape, character);
}
