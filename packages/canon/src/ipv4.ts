// https://url.spec.whatwg.org/#concept-ipv4-parser. Every function takes a lower-case ASCII domain.
import { Char } from './char-codes';
import { codeAt, hexValue, isDigit } from './characters';
import { hostError, type URLError } from './errors';

/** A decimal, octal (`017`) or hexadecimal (`0xf`) number, or -1. */
function parseNumber(text: string, begin: number, end: number): number {
  if (begin === end) return -1;
  let radix = 10;
  if (end - begin > 1 && codeAt(text, begin) === Char.Zero) {
    radix = codeAt(text, begin + 1) === Char.LowerX ? 16 : 8;
    begin += radix === 16 ? 2 : 1;
  }
  let value = 0;
  for (let i = begin; i < end; i++) {
    const digit = hexValue(codeAt(text, i));
    if (digit < 0 || digit >= radix) return -1;
    value = value * radix + digit;
  }
  return value;
}

/** Whether the domain in [begin, end) has to be read as an IPv4 address. */
export function endsInNumber(text: string, begin: number, end: number): boolean {
  // Most names end in a letter that is in no number. Kept this small, the test is inlined.
  const last = codeAt(text, end - 1);
  return (last <= Char.LowerF || last === Char.LowerX) && lastLabelIsNumber(text, begin, end);
}

function lastLabelIsNumber(text: string, begin: number, end: number): boolean {
  if (codeAt(text, end - 1) === Char.Dot) end--;
  let labelBegin = end;
  let onlyDigits = true;
  for (; labelBegin > begin; labelBegin--) {
    const code = codeAt(text, labelBegin - 1);
    if (code === Char.Dot) break;
    if (isDigit(code)) continue;
    if (code !== Char.LowerX && hexValue(code) < 0) return false;
    onlyDigits = false;
  }
  return labelBegin < end && (onlyDigits || parseNumber(text, labelBegin, end) >= 0);
}

/** The address in dotted decimal, or an error whose offset is into `domain`. */
export function canonicalizeIPv4(domain: string): string | URLError {
  const parts = (domain.endsWith('.') ? domain.slice(0, -1) : domain).split('.', 5);
  const offsetOf = (part: number): number => parts.slice(0, part).join('').length + part;
  const premise = 'a host that ends in a number is an IPv4 address';
  if (parts.length > 4) {
    return hostError('IPv4-too-many-parts', offsetOf(4), `${premise}, which has at most 4 parts`);
  }
  const numbers = parts.map((part) => parseNumber(part, 0, part.length));
  if (numbers.includes(-1)) {
    const message = `${premise}, and every part must be a number`;
    return hostError('IPv4-non-numeric-part', offsetOf(numbers.indexOf(-1)), message);
  }

  let address = 0;
  for (let part = 0; part < numbers.length; part++) {
    // The last part fills all the bytes that are left.
    const limit = part === numbers.length - 1 ? 256 ** (4 - part) : 256;
    if (numbers[part] >= limit) {
      const message = `this part of the IPv4 address is greater than ${limit - 1}`;
      return hostError('IPv4-out-of-range-part', offsetOf(part), message);
    }
    address = address * limit + numbers[part];
  }
  return `${address >>> 24}.${(address >>> 16) & 0xff}.${(address >>> 8) & 0xff}.${address & 0xff}`;
}
