import { checkString, wrongType } from './arguments';
import { Char } from './char-codes';
import { codeAt, findClass, Is, pointAt } from './characters';
import { StringCanonOutput, type CanonOutput } from './output';

const ESCAPES: string[] = /* @__PURE__ */ Array.from(
  { length: 0x100 },
  (_, byte) => `%${'0123456789ABCDEF'[byte >> 4]}${'0123456789ABCDEF'[byte & 0xf]}`,
);

export function escapeByte(byte: number): string {
  return ESCAPES[byte];
}

function escapeCodePoint(codePoint: number): string {
  if (codePoint <= Char.Delete) return ESCAPES[codePoint];
  const last = ESCAPES[0x80 | (codePoint & 0x3f)];
  if (codePoint < 0x800) return ESCAPES[0xc0 | (codePoint >> 6)] + last;
  const lastTwo = ESCAPES[0x80 | ((codePoint >> 6) & 0x3f)] + last;
  if (codePoint <= Char.LastSingleUnit) return ESCAPES[0xe0 | (codePoint >> 12)] + lastTwo;
  return ESCAPES[0xf0 | (codePoint >> 18)] + ESCAPES[0x80 | ((codePoint >> 12) & 0x3f)] + lastTwo;
}

/**
 * Writes [begin, end) with the characters of `classes` as percent-encoded UTF-8. The caller may
 * know that there is none before `cleanEnd`.
 */
export function writeEscaped(
  text: string,
  begin: number,
  end: number,
  classes: number,
  output: CanonOutput,
  cleanEnd: number = begin,
): void {
  while (begin < end) {
    const next = findClass(text, Math.max(begin, Math.min(cleanEnd, end)), end, classes);
    if (next > begin) output.append(text.slice(begin, next));
    if (next === end) return;

    let codePoint = next + 1 < end ? pointAt(text, next) : codeAt(text, next);
    if (codePoint >= Char.FirstSurrogate && codePoint <= Char.LastSurrogate) {
      codePoint = Char.Replacement;
    }
    output.append(escapeCodePoint(codePoint));
    begin = next + (codePoint > Char.LastSingleUnit ? 2 : 1);
  }
}

/** The URL Standard's percent-encode sets. Only the last two escape `%` itself. */
export type PercentEncodeSet =
  | 'c0-control'
  | 'fragment'
  | 'query'
  | 'special-query'
  | 'path'
  | 'userinfo'
  | 'component'
  | 'form';

const SETS: Record<PercentEncodeSet, Is> = {
  'c0-control': Is.InC0ControlSet,
  fragment: Is.InFragmentSet,
  query: Is.InQuerySet,
  'special-query': Is.InSpecialQuerySet,
  path: Is.InPathSet,
  userinfo: Is.InUserinfoSet,
  component: Is.InComponentSet,
  form: Is.InFormSet,
};

/** Percent-encodes as UTF-8. A lone surrogate is encoded as U+FFFD; `'form'` writes a space as `+`. */
export function percentEncode(text: string, set: PercentEncodeSet = 'component'): string {
  checkString(text, 'text');
  if (typeof SETS[set] !== 'number') wrongType('set', `one of ${Object.keys(SETS).join(', ')}`);
  const output = new StringCanonOutput();
  writeEscaped(text, 0, text.length, SETS[set], output);
  const encoded = output.toString();
  return set === 'form' && text.includes(' ') ? encoded.split('%20').join('+') : encoded;
}
