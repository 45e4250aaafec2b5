// https://url.spec.whatwg.org/#concept-ipv6-parser
import { Char, hexValue, isDigit } from '@gurl/common';
import { hostFault, type Fault, type URLErrorCode } from '../errors';
import type { Writer } from '../text/writer';

const PIECES = 8;

const UNCLOSED: Fault = {
  part: 'host',
  explain: (host) => ['IPv6-unclosed', host.length, 'the IPv6 address does not end with "]"'],
};

const pieces = /* @__PURE__ */ new Uint16Array(PIECES);

/** The byte at `index`, or -1 from `end` on. */
function byteAt(source: Uint8Array, index: number, end: number): number {
  return index < end ? source[index] : -1;
}

/** Why the bytes are no address, and where in the source. */
type Misreading = [code: URLErrorCode, at: number, message: string];

function malformedTail(offset: number): Misreading {
  const message = 'the IPv4 end of an IPv6 address is four decimal numbers without leading zeros';
  return ['IPv4-in-IPv6-invalid-code-point', offset, message];
}

/** Reads the `1.2.3.4` that ends an address into the two pieces from `count` on. */
function readIPv4Tail(
  source: Uint8Array,
  i: number,
  end: number,
  count: number,
): Misreading | null {
  let address = 0;
  let parts = 0;
  for (; i < end; parts++) {
    if (parts > 0) {
      if (source[i] !== Char.Dot || parts === 4) return malformedTail(i);
      i++;
    }
    if (!isDigit(byteAt(source, i, end))) return malformedTail(i);
    const begin = i;
    let value = 0;
    for (; isDigit(byteAt(source, i, end)); i++) {
      if (i > begin && value === 0) return malformedTail(i);
      value = value * 10 + source[i] - Char.Zero;
      if (value > 255) {
        return ['IPv4-in-IPv6-out-of-range-part', begin, 'this part is greater than 255'];
      }
    }
    address = (address << 8) | value;
  }
  if (parts < 4) {
    const message = 'the IPv4 end of an IPv6 address needs 4 parts';
    return ['IPv4-in-IPv6-too-few-parts', end, message];
  }
  pieces[count] = address >>> 16;
  pieces[count + 1] = address;
  return null;
}

function readPieces(source: Uint8Array, i: number, end: number): Misreading | null {
  let count = 0;
  // `::` stands for at least one zero, which is stored at once; the others go in here at the end.
  let compress = -1;
  if (byteAt(source, i, end) === Char.Colon) {
    if (byteAt(source, i + 1, end) !== Char.Colon) {
      return ['IPv6-invalid-compression', i, 'an IPv6 address cannot start with one ":"'];
    }
    i++;
  }

  while (i < end) {
    if (count === PIECES) {
      return ['IPv6-too-many-pieces', i, 'an IPv6 address has at most 8 pieces'];
    }
    if (source[i] === Char.Colon) {
      if (compress >= 0) {
        return ['IPv6-multiple-compression', i, 'an IPv6 address has at most one "::"'];
      }
      pieces[count++] = 0;
      compress = count;
      i++;
      continue;
    }

    const begin = i;
    let value = 0;
    let next = source[i];
    for (
      let digit: number;
      i - begin < 4 && (digit = hexValue(next)) >= 0;
      next = byteAt(source, ++i, end)
    ) {
      value = value * 16 + digit;
    }
    if (next === Char.Dot) {
      if (i > begin && count > PIECES - 2) {
        const message = 'at most 6 pieces may precede the IPv4 end of an IPv6 address';
        return ['IPv4-in-IPv6-too-many-pieces', begin, message];
      }
      const misreading = readIPv4Tail(source, begin, end, count);
      if (misreading) return misreading;
      count += 2;
      break;
    }
    if (i < end && (next !== Char.Colon || ++i === end)) {
      const message = 'each piece of an IPv6 address is 1 to 4 hexadecimal digits';
      return ['IPv6-invalid-code-point', i, message];
    }
    pieces[count++] = value;
  }

  if (count === PIECES) return null;
  if (compress < 0) {
    return ['IPv6-too-few-pieces', end, 'an IPv6 address needs 8 pieces or a "::"'];
  }
  for (let to = PIECES - 1; to >= compress; to--) {
    pieces[to] = count > compress ? pieces[--count] : 0;
  }
  return null;
}

/** Writes the first of the longest runs of two or more zeros as `::` (RFC 5952). */
function writePieces(out: Writer): void {
  let longestBegin = -1;
  let longest = 1;
  for (let i = 0, run = 0; i < PIECES; i++) {
    run = pieces[i] === 0 ? run + 1 : 0;
    if (run > longest) longestBegin = i + 1 - (longest = run);
  }
  const { output: bytes } = out;
  let at = out.length;
  bytes[at++] = Char.LeftBracket;
  if (longestBegin === 0) bytes[at++] = Char.Colon;
  for (let i = 0; i < PIECES; i++) {
    if (i === longestBegin) {
      bytes[at++] = Char.Colon;
      i += longest - 1;
      continue;
    }
    for (let shift = (31 - Math.clz32(pieces[i] | 1)) & ~3; shift >= 0; shift -= 4) {
      const digit = (pieces[i] >> shift) & 0xf;
      bytes[at++] = digit < 10 ? Char.Zero + digit : Char.LowerA + digit - 10;
    }
    if (i < PIECES - 1) bytes[at++] = Char.Colon;
  }
  bytes[at++] = Char.RightBracket;
  out.length = at;
}

/**
 * Writes a host that starts with `[`: `[0:0::0:01]` becomes `[::1]`. Returns what is wrong with it, if
 * anything.
 */
export function writeIPv6(out: Writer, begin: number, end: number): Fault | null {
  if (out.source[end - 1] !== Char.RightBracket) return UNCLOSED;
  const misreading = readPieces(out.source, begin + 1, end - 1);
  // All that was read before it is ASCII, so bytes count as code units do.
  if (misreading) return hostFault(misreading[0], misreading[1] - begin, misreading[2]);
  writePieces(out);
  return null;
}
