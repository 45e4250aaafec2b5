// https://url.spec.whatwg.org/#concept-ipv6-parser
import { Char } from './char-codes';
import { codeAt, hexValue, isDigit, peek } from './characters';
import { hostError, type URLError } from './errors';

const PIECES = 8;

/** Reads the `1.2.3.4` that ends an address as its last two pieces. */
function readIPv4Tail(text: string, i: number, end: number, pieces: number[]): URLError | null {
  const malformed = (): URLError =>
    hostError(
      'IPv4-in-IPv6-invalid-code-point',
      i,
      'the IPv4 end of an IPv6 address is four decimal numbers without leading zeros',
    );
  const bytes: number[] = [];
  while (i < end) {
    if (bytes.length > 0) {
      if (codeAt(text, i) !== Char.Dot || bytes.length === 4) return malformed();
      i++;
    }
    if (!isDigit(peek(text, i, end))) return malformed();
    const begin = i;
    let value = 0;
    for (; isDigit(peek(text, i, end)); i++) {
      if (i > begin && value === 0) return malformed();
      value = value * 10 + codeAt(text, i) - Char.Zero;
      if (value > 255) {
        return hostError('IPv4-in-IPv6-out-of-range-part', begin, 'this part is greater than 255');
      }
    }
    bytes.push(value);
  }
  if (bytes.length < 4) {
    const message = 'the IPv4 end of an IPv6 address needs 4 parts';
    return hostError('IPv4-in-IPv6-too-few-parts', end, message);
  }
  pieces.push(bytes[0] * 256 + bytes[1], bytes[2] * 256 + bytes[3]);
  return null;
}

function parsePieces(text: string, i: number, end: number): number[] | URLError {
  const pieces: number[] = [];
  // `::` stands for at least one zero, which is pushed at once; the others go in here at the end.
  let compress = -1;
  if (peek(text, i, end) === Char.Colon) {
    if (peek(text, i + 1, end) !== Char.Colon) {
      return hostError('IPv6-invalid-compression', i, 'an IPv6 address cannot start with one ":"');
    }
    i++;
  }

  while (i < end) {
    if (pieces.length === PIECES) {
      return hostError('IPv6-too-many-pieces', i, 'an IPv6 address has at most 8 pieces');
    }
    if (codeAt(text, i) === Char.Colon) {
      if (compress >= 0) {
        return hostError('IPv6-multiple-compression', i, 'an IPv6 address has at most one "::"');
      }
      compress = pieces.push(0);
      i++;
      continue;
    }

    const begin = i;
    let value = 0;
    for (let digit: number; i - begin < 4 && (digit = hexValue(peek(text, i, end))) >= 0; i++) {
      value = value * 16 + digit;
    }
    if (peek(text, i, end) === Char.Dot) {
      if (i > begin && pieces.length > PIECES - 2) {
        const message = 'at most 6 pieces may precede the IPv4 end of an IPv6 address';
        return hostError('IPv4-in-IPv6-too-many-pieces', begin, message);
      }
      const error = readIPv4Tail(text, begin, end, pieces);
      if (error) return error;
      break;
    }
    if (i < end && (codeAt(text, i) !== Char.Colon || ++i === end)) {
      const message = 'each piece of an IPv6 address is 1 to 4 hexadecimal digits';
      return hostError('IPv6-invalid-code-point', i, message);
    }
    pieces.push(value);
  }

  if (compress < 0 && pieces.length < PIECES) {
    return hostError('IPv6-too-few-pieces', end, 'an IPv6 address needs 8 pieces or a "::"');
  }
  while (pieces.length < PIECES) pieces.splice(compress, 0, 0);
  return pieces;
}

/** Writes the first of the longest runs of two or more zeros as `::` (RFC 5952). */
function serialize(pieces: number[]): string {
  let longestEnd = 0;
  let longest = 1;
  for (let i = 0, run = 0; i < PIECES; i++) {
    run = pieces[i] === 0 ? run + 1 : 0;
    if (run > longest) {
      longest = run;
      longestEnd = i + 1;
    }
  }
  const hex = pieces.map((piece) => piece.toString(16));
  if (longest === 1) return `[${hex.join(':')}]`;
  return `[${hex.slice(0, longestEnd - longest).join(':')}::${hex.slice(longestEnd).join(':')}]`;
}

/** The canonical form of a host that starts with `[`. */
export function canonicalizeIPv6(text: string, begin: number, end: number): string | URLError {
  if (codeAt(text, end - 1) !== Char.RightBracket) {
    return hostError('IPv6-unclosed', end, 'the IPv6 address does not end with "]"');
  }
  const pieces = parsePieces(text, begin + 1, end - 1);
  return Array.isArray(pieces) ? serialize(pieces) : pieces;
}
