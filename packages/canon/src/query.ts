import { checkBytes } from './arguments';
import { classesOf, findClass, Is } from './characters';
import { escapeByte, writeEscaped } from './escape';
import type { QueryEncoder } from './options';
import type { CanonOutput } from './output';
import { toWellFormed } from './utf8';

export function writeQuery(
  text: string,
  begin: number,
  end: number,
  special: boolean,
  encoder: QueryEncoder | undefined,
  output: CanonOutput,
): void {
  const set = special ? Is.InSpecialQuerySet : Is.InQuerySet;
  // Printable ASCII is the same in every encoding that a query may have.
  if (!special || !encoder || findClass(text, begin, end, Is.InC0ControlSet) === end) {
    writeEscaped(text, begin, end, set, output);
    return;
  }

  // The whole query goes in one call, because ISO-2022-JP keeps state between characters.
  const encoded = encoder(toWellFormed(text.slice(begin, end)));
  if (typeof encoded === 'string') {
    writeEscaped(encoded, 0, encoded.length, set, output);
    return;
  }
  checkBytes(encoded, 'the result of options.queryEncoder', 'a string or a Uint8Array');
  for (const byte of encoded) {
    output.append(classesOf(byte) & set ? escapeByte(byte) : String.fromCharCode(byte));
  }
}
