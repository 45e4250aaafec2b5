/**
 * Why a label stays in Punycode. The rules are tried in this order.
 *
 * - `invalid-punycode`: the host's `xn--` labels spell no valid name.
 * - `misplaced-hyphen`: a hyphen at either end, or in both the third and fourth place.
 * - `disallowed-character`: a symbol, an emoji, or a rare or historic letter.
 * - `mixed-scripts`: scripts that are not written together, such as Latin and Cyrillic.
 * - `mixed-digits`: digits of two systems.
 * - `hidden-mark`: a combining mark that is repeated, hard to see, or on the wrong kind of character.
 * - `tld-specific-character`: `þ`, `ð`, `ə` or `·` away from the top-level domain that uses it.
 * - `latin-lookalike`: every letter of another script looks like a Latin one.
 * - `digit-lookalike`: letters that make the label look like a number.
 * - `punctuation-lookalike`: a Chinese or Japanese character that passes for `/`, `-`, `.` or Latin.
 * - `kana-lookalike`: a kana that belongs to the other syllabary than its neighbours do.
 */
export type PunycodeReason =
  | 'invalid-punycode'
  | 'misplaced-hyphen'
  | 'disallowed-character'
  | 'mixed-scripts'
  | 'mixed-digits'
  | 'hidden-mark'
  | 'tld-specific-character'
  | 'latin-lookalike'
  | 'digit-lookalike'
  | 'punctuation-lookalike'
  | 'kana-lookalike';
