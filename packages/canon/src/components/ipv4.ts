// https://url.spec.whatwg.org/#concept-ipv4-parser
import { Char, find, hexValue, isDigit, unitAt } from '@gurl/common';
import type { URLText } from '@gurl/parse';
import { hostFault, type Fault } from '../errors';
import type { Writer } from '../text/writer';

const PARTS = 4;
const PREMISE = 'a host that ends in a number is an IPv4 address';

/** A decimal, octal (`017`) or hexadecimal (`0xf`) number, or -1. */
function parseNumber(host: URLText, begin: number, end: number): number {
  if (begin === end) return -1;
  let radix = 10;
  if (end - begin > 1 && unitAt(host, begin) === Char.Zero) {
    radix = (unitAt(host, begin + 1) | Char.CaseBit) === Char.LowerX ? 16 : 8;
    begin += radix === 16 ? 2 : 1;
  }
  let value = 0;
  for (let i = begin; i < end; i++) {
    const digit = hexValue(unitAt(host, i));
    if (digit < 0 || digit >= radix) return -1;
    value = value * radix + digit;
  }
  return value;
}

/** Whether the domain in [begin, end), which is not empty, has to be read as an IPv4 address. */
export function endsInNumber(host: URLText, begin: number, end: number): boolean {
  // Most names end in a letter that is in no number. Kept this small, the test is inlined.
  const last = unitAt(host, end - 1) | Char.CaseBit;
  return (last <= Char.LowerF || last === Char.LowerX) && lastLabelIsNumber(host, begin, end);
}

function lastLabelIsNumber(host: URLText, begin: number, end: number): boolean {
  if (unitAt(host, end - 1) === Char.Dot) end--;
  let labelBegin = end;
  let onlyDigits = true;
  for (; labelBegin > begin; labelBegin--) {
    const code = unitAt(host, labelBegin - 1);
    if (code === Char.Dot) break;
    if (isDigit(code)) continue;
    if ((code | Char.CaseBit) !== Char.LowerX && hexValue(code) < 0) return false;
    onlyDigits = false;
  }
  return labelBegin < end && (onlyDigits || parseNumber(host, labelBegin, end) >= 0);
}

function outOfRange(offset: number, limit: number): Fault {
  const message = `this part of the IPv4 address is greater than ${limit - 1}`;
  return hostFault('IPv4-out-of-range-part', offset, message);
}

/**
 * Replaces the domain that ends the output, from `hostBegin` on, with the address that it spells:
 * `0x7f.1` becomes `127.0.0.1`. Returns what is wrong with it, if anything.
 */
export function rewriteAsIPv4(out: Writer, hostBegin: number): Fault | null {
  const { output } = out;
  const end = output[out.length - 1] === Char.Dot ? out.length - 1 : out.length;
  // The Standard looks for each kind of fault in all the parts before the next kind.
  let nonNumeric = -1;
  let tooGreat: Fault | null = null;
  let address = 0;
  for (let part = 0, begin = hostBegin; begin <= end; part++) {
    const offset = begin - hostBegin;
    if (part === PARTS) {
      return hostFault('IPv4-too-many-parts', offset, `${PREMISE}, which has at most 4 parts`);
    }
    const partEnd = find(output, Char.Dot, begin, end);
    const value = parseNumber(output, begin, partEnd);
    // The last part fills all the bytes that are left.
    const limit = partEnd === end ? 256 * (1 << (24 - 8 * part)) : 256;
    if (value < 0 && nonNumeric < 0) nonNumeric = offset;
    if (value >= limit) tooGreat ??= outOfRange(offset, limit);
    address = address * limit + value;
    begin = partEnd + 1;
  }
  if (nonNumeric >= 0) {
    const message = `${PREMISE}, and every part must be a number`;
    return hostFault('IPv4-non-numeric-part', nonNumeric, message);
  }
  if (tooGreat) return tooGreat;

  out.length = hostBegin;
  for (let shift = 24; shift >= 0; shift -= 8) {
    out.addDecimal((address >>> shift) & 0xff);
    if (shift > 0) out.add(Char.Dot);
  }
  return null;
}
