// Text to UTF-8, and ASCII back to text. The runtime's TextEncoder and TextDecoder are several times
// as fast on long text, but some runtimes lack them and some polyfills are wrong. So each is used
// only after it has given the same answers as the plain code here.
import { Char, codeAt, lengthOf, pointAt } from '@gurl/common';

export interface Encoder {
  encodeInto(text: string, into: Uint8Array): { read: number; written: number };
}

interface Decoder {
  decode(bytes: Uint8Array): string;
}

declare const TextEncoder: new () => Encoder;
declare const TextDecoder: new () => Decoder;

/** On less, the plain code has finished before a call to the runtime has started. */
export const enum Fewest {
  /** As measured on Node. */
  OfCallersBytes = 20,
  /** As measured in Chromium, since Node has another form of the kernel. */
  OfWorkspace = 96,
}

/** The most arguments in one call of `fromCharCode`, which bounds the arrays kept for such calls. */
const MOST_AT_ONCE = 256;

/** `undefined` until it has been tried, and `null` if it failed. */
let encoder: Encoder | null | undefined;
let decoder: Decoder | null | undefined;

/** Writes `text` as UTF-8 at `at`, a lone surrogate as U+FFFD, and returns where it ends. */
export function encodePlainly(text: string, into: Uint8Array, at: number): number {
  for (let i = 0, length = lengthOf(text); i < length; i++) {
    let point = codeAt(text, i);
    if (point <= Char.Delete) {
      into[at++] = point;
      continue;
    }
    if (point >= Char.FirstSurrogate && point <= Char.LastSurrogate) {
      point = pointAt(text, i);
      if (point > Char.LastSingleUnit) i++;
      else point = Char.Replacement;
    }
    let trailing = point < 0x800 ? 1 : point <= Char.LastSingleUnit ? 2 : 3;
    into[at++] = (0xff80 >> trailing) | (point >> (6 * trailing));
    while (trailing-- > 0) into[at++] = 0x80 | ((point >> (6 * trailing)) & 0x3f);
  }
  return at;
}

// `fromCharCode.apply` is a third faster on a packed array of the exact length than on a subarray.
const argumentLists: number[][] = [];

function decodePlainly(bytes: Uint8Array, end: number): string {
  let text = '';
  for (let begin = 0; begin < end; begin += MOST_AT_ONCE) {
    const length = Math.min(end - begin, MOST_AT_ONCE);
    const codes = (argumentLists[length] ??= Array.from({ length }, () => 0));
    for (let i = 0; i < length; i++) codes[i] = bytes[begin + i];
    text += String.fromCharCode.apply(null, codes);
  }
  return text;
}

function ifSound<Codec>(make: () => Codec, isSound: (codec: Codec) => boolean): Codec | null {
  try {
    const codec = make();
    return isSound(codec) ? codec : null;
  } catch {
    return null;
  }
}

/** The edges of each length of UTF-8, and lone surrogates. */
export const HARD_TO_ENCODE =
  '\ufeff\0\x7f\x80\xff\u07ff\u0800\uffff\udc00\ud800a\ud83d\ude00\udbff';

function encodesSoundly(codec: Encoder): boolean {
  const [theirs, ours] = [new Uint8Array(64), new Uint8Array(64)];
  const { written } = codec.encodeInto(HARD_TO_ENCODE, theirs);
  return written === encodePlainly(HARD_TO_ENCODE, ours, 0) && `${theirs}` === `${ours}`;
}

/** One polyfill reads the whole buffer behind a view. */
function decodesSoundly(codec: Decoder): boolean {
  const bytes = Uint8Array.from({ length: Char.Delete + 1 }, (_, i) => i);
  return [bytes.length, 40].every(
    (end) => codec.decode(bytes.subarray(0, end)) === decodePlainly(bytes, end),
  );
}

/** As `encodePlainly` from the start of `into`, which has room for three bytes for each code unit. */
export function encodeUTF8(text: string, into: Uint8Array): number {
  if (text.length >= Fewest.OfWorkspace) {
    if (encoder === undefined) encoder = ifSound(() => new TextEncoder(), encodesSoundly);
    const result = encoder?.encodeInto(text, into);
    if (result?.read === text.length) return result.written;
  }
  return encodePlainly(text, into, 0);
}

/**
 * The first `length` bytes, which are ASCII. `views` keeps short views of `bytes` from call to call,
 * since making one takes as long as decoding it.
 */
export function decodeASCII(
  bytes: Uint8Array,
  length: number,
  fewest: Fewest,
  views: Uint8Array[] = [],
): string {
  if (length >= fewest) {
    if (decoder === undefined) decoder = ifSound(() => new TextDecoder(), decodesSoundly);
    const isShort = length <= 2 * MOST_AT_ONCE;
    const view = isShort
      ? (views[length] ??= bytes.subarray(0, length))
      : bytes.subarray(0, length);
    const text = decoder?.decode(view);
    if (text?.length === length) return text;
  }
  return decodePlainly(bytes, length);
}
