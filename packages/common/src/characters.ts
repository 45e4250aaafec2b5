export const enum Char {
  Tab = 0x09,
  LineFeed = 0x0a,
  CarriageReturn = 0x0d,
  Escape = 0x1b,
  Space = 0x20,
  Quote = 0x22,
  Hash = 0x23,
  Percent = 0x25,
  Ampersand = 0x26,
  Apostrophe = 0x27,
  LeftParenthesis = 0x28,
  RightParenthesis = 0x29,
  Asterisk = 0x2a,
  Plus = 0x2b,
  Comma = 0x2c,
  Hyphen = 0x2d,
  Dot = 0x2e,
  Slash = 0x2f,
  Zero = 0x30,
  Two = 0x32,
  Nine = 0x39,
  Colon = 0x3a,
  Semicolon = 0x3b,
  LessThan = 0x3c,
  Equals = 0x3d,
  GreaterThan = 0x3e,
  Question = 0x3f,
  At = 0x40,
  UpperA = 0x41,
  UpperZ = 0x5a,
  LeftBracket = 0x5b,
  Backslash = 0x5c,
  RightBracket = 0x5d,
  Underscore = 0x5f,
  Backtick = 0x60,
  LowerA = 0x61,
  LowerE = 0x65,
  LowerF = 0x66,
  LowerH = 0x68,
  LowerP = 0x70,
  LowerS = 0x73,
  LowerT = 0x74,
  LowerX = 0x78,
  LowerZ = 0x7a,
  LeftBrace = 0x7b,
  Pipe = 0x7c,
  RightBrace = 0x7d,
  Tilde = 0x7e,
  Delete = 0x7f,
  SoftHyphen = 0xad,
  ZeroWidthNonJoiner = 0x200c,
  ZeroWidthJoiner = 0x200d,
  Ellipsis = 0x2026,
  FirstSurrogate = 0xd800,
  FirstLowSurrogate = 0xdc00,
  LastSurrogate = 0xdfff,
  Replacement = 0xfffd,
  LastSingleUnit = 0xffff,
  /** Setting this bit turns an ASCII letter into its lower case. */
  CaseBit = 1 << 5,
}

// Called through `.call` so that V8 keeps inlining them however many kinds of string (flat, sliced,
// joined, two-byte) a program passes; as methods they become real calls after four.
const { charCodeAt, codePointAt } = String.prototype;

/** The caller keeps `index` in bounds: one read past the end slows every caller for good. */
export function codeAt(text: string, index: number): number {
  return charCodeAt.call(text, index);
}

/** The character at `index`, or -1 from `end` on. */
export function peek(text: string, index: number, end: number): number {
  return index < end ? codeAt(text, index) : -1;
}

export function pointAt(text: string, index: number): number {
  return codePointAt.call(text, index)!;
}

export function isDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Nine;
}

export function isLetter(code: number): boolean {
  const lower = code | Char.CaseBit;
  return lower >= Char.LowerA && lower <= Char.LowerZ;
}

/** The value of a hexadecimal digit, or -1. */
export function hexValue(code: number): number {
  if (isDigit(code)) return code - Char.Zero;
  const lower = code | Char.CaseBit;
  return lower >= Char.LowerA && lower <= Char.LowerF ? lower - Char.LowerA + 10 : -1;
}

/** A tab or a line break, which a URL ignores wherever it stands. */
export function isURLWhitespace(code: number): boolean {
  return code === Char.Tab || code === Char.LineFeed || code === Char.CarriageReturn;
}

/** Where the spaces and control characters end that a text starts with. */
export function endOfPadding(text: string): number {
  let begin = 0;
  while (begin < text.length && codeAt(text, begin) <= Char.Space) begin++;
  return begin;
}

/** The text without the spaces and control characters around it. */
export function trimPadding(text: string): string {
  const isPadded =
    text !== '' && Math.min(codeAt(text, 0), codeAt(text, text.length - 1)) <= Char.Space;
  return isPadded ? withoutPadding(text) : text;
}

/** Apart from `trimPadding`, so that the usual case is small enough to be inlined. */
function withoutPadding(text: string): string {
  const begin = endOfPadding(text);
  let end = text.length;
  while (end > begin && codeAt(text, end - 1) <= Char.Space) end--;
  return text.slice(begin, end);
}

/** The last slash in [begin, end), or -1. `lastIndexOf` would leave the optimized code. */
export function lastSlash(text: string, begin: number, end: number): number {
  while (--end >= begin) if (codeAt(text, end) === Char.Slash) return end;
  return -1;
}

/** Text, or its UTF-8. Offsets count the units of whichever it is. */
export type Units = string | Uint8Array;

export function unitAt(input: Units, index: number): number {
  return typeof input === 'string' ? codeAt(input, index) : input[index];
}

/** The first `code` in [begin, end), or `end`. */
export function find(input: Units, code: Char, begin: number, end: number): number {
  while (begin < end && unitAt(input, begin) !== code) begin++;
  return begin;
}

/** Like `find`. Over a long range of a string it is several times as fast, but may read past `end`. */
export function findFar(input: Units, code: Char, begin: number, end: number): number {
  if (typeof input !== 'string') return find(input, code, begin, end);
  const index = input.indexOf(String.fromCharCode(code), begin);
  return index < 0 || index > end ? end : index;
}
