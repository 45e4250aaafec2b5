import { checkString } from './arguments';
import { Char } from './char-codes';
import { codeAt, hexValue } from './characters';
import { StringCanonOutput } from './output';
import { decodeBytes, toWellFormed } from './utf8';

/** The byte that the escape at `index` stands for, or -1 when there is no escape. */
export function escapedByteAt(text: string, index: number): number {
  if (index + 2 >= text.length || codeAt(text, index) !== Char.Percent) return -1;
  const high = hexValue(codeAt(text, index + 1));
  const low = hexValue(codeAt(text, index + 2));
  return high < 0 || low < 0 ? -1 : high * 16 + low;
}

/**
 * Decodes percent-escapes as UTF-8 and never throws on any text: a `%` that starts no escape stays,
 * and broken UTF-8 and lone surrogates become U+FFFD. `+` is left alone.
 */
export function percentDecode(text: string): string {
  checkString(text, 'text');
  text = toWellFormed(text);
  let next = text.indexOf('%');
  if (next < 0) return text;

  const output = new StringCanonOutput();
  let copied = 0;
  for (; next >= 0; next = text.indexOf('%', Math.max(copied, next + 1))) {
    const bytes: number[] = [];
    for (let byte: number; (byte = escapedByteAt(text, next + 3 * bytes.length)) >= 0;) {
      bytes.push(byte);
    }
    if (bytes.length === 0) continue;
    output.append(text.slice(copied, next) + decodeBytes(bytes));
    copied = next + 3 * bytes.length;
  }
  output.append(text.slice(copied));
  return output.toString();
}
