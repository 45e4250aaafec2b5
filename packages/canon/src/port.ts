import { PORT_INVALID, type Component } from '@gurl/parse';
import { codeAt, Is, isDigit } from './characters';
import { describeCharacter, urlError, type URLError } from './errors';
import { writeEscaped } from './escape';
import type { CanonOutput } from './output';

/** Writes a port whose value, by `parsePort`, is `value`. */
export function writePort(
  text: string,
  { begin, len }: Component,
  value: number,
  output: CanonOutput,
): URLError | null {
  if (value !== PORT_INVALID) {
    output.append(String(value));
    return null;
  }
  writeEscaped(text, begin, begin + len, Is.InUserinfoSet, output);
  for (let i = begin; i < begin + len; i++) {
    if (!isDigit(codeAt(text, i))) {
      const message = `a port cannot contain ${describeCharacter(text, i)}`;
      return urlError('port-invalid', 'port', i, message);
    }
  }
  return urlError('port-out-of-range', 'port', begin, 'the port is greater than 65535');
}
