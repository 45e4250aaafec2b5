// IP addresses by the URL Standard, written for size. See canonical.ts for why they are here.

const IPV4_NUMBER = /^(?:0x[\da-f]*|0[0-7]*|[1-9]\d*)$/;
const DOTTED_QUAD = /^(?:(?:0|[1-9]\d{0,2})\.){3}(?:0|[1-9]\d{0,2})$/;

/** Whether a name in lower case, with no final dot, has to be an IPv4 address. */
export function endsInNumber(name: string): boolean {
  return /^(?:\d+|0x[\da-f]*)$/.test(name.slice(name.lastIndexOf('.') + 1));
}

function readIPv4(name: string): number | null {
  const parts = name.split('.', 5);
  let address = 0;
  for (const [i, part] of parts.entries()) {
    if (i > 3 || !IPV4_NUMBER.test(part)) return null;
    const value = parseInt(part, part[1] === 'x' ? 16 : part[0] === '0' ? 8 : 10) || 0;
    // The last part fills all the bytes that are left.
    const range = i < parts.length - 1 ? 256 : 256 ** (4 - i);
    if (value >= range) return null;
    address = address * range + value;
  }
  return address;
}

/** `0x7f.1` gives `127.0.0.1`. */
export function canonicalIPv4(name: string): string | null {
  const address = readIPv4(name);
  return address === null ? null : [24, 16, 8, 0].map((bits) => (address >>> bits) & 255).join('.');
}

/** `0:0::1.2.3.4` gives `[::102:304]`. */
export function canonicalIPv6(text: string): string | null {
  const tailBegin = text.lastIndexOf(':') + 1;
  const tail = text.slice(tailBegin);
  const ipv4 = DOTTED_QUAD.test(tail) ? readIPv4(tail) : null;
  if (ipv4 !== null) {
    text = `${text.slice(0, tailBegin)}${(ipv4 >>> 16).toString(16)}:${(ipv4 & 0xffff).toString(16)}`;
  }
  const halves = text.split('::', 3).map((half) => (half ? half.split(':', 9) : []));
  const [left, right = []] = halves;
  const missing = 8 - left.length - right.length;
  if (halves.length > 2 || (halves.length === 2 ? missing < 1 : missing !== 0)) return null;
  const pieces = [...left, ...Array<string>(missing).fill('0'), ...right];
  if (!pieces.every((piece) => /^[\da-f]{1,4}$/i.test(piece))) return null;

  const full = `:${pieces.map((piece) => parseInt(piece, 16).toString(16)).join(':')}:`;
  const zeros = full.match(/(?::0){2,}:/g)?.reduce((a, b) => (b.length > a.length ? b : a));
  return `[${(zeros ? full.replace(zeros, '::') : full).replace(/^:(?!:)|([^:]):$/g, '$1')}]`;
}
