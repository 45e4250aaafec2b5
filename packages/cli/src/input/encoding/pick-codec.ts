import type { Notices } from '../notices';
import type { Codec } from './codec';
import { EightBitCodec } from './eight-bit';
import { ExactCodec, NamedCodec } from './named';
import { WideCodec } from './wide';

export interface EncodingOptions {
  encoding?: string;
  /** Whether the text will be written back, which takes longer to ensure in some encodings. */
  isExact?: boolean;
}

const BYTE_ORDER_MARKS: [hex: string, encoding: string][] = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** The zero bytes at even and at odd places, each as a share of all. */
function zerosIn(head: Buffer): number[] {
  const sample = head.subarray(0, 256);
  const zeros = [0, 0];
  sample.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  return zeros.map((count) => count / sample.length);
}

/** `head` is the file's first bytes. A byte-order mark outranks the encoding that is named. */
export function chooseCodec(
  head: Buffer,
  { encoding: asked, isExact }: EncodingOptions,
  notices: Notices,
): Codec {
  const start = head.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([hex]) => start.startsWith(hex))?.[1];
  // UTF-16 with no byte-order mark shows in the zero half of each ASCII character.
  const [even, odd] = zerosIn(head);
  const guessed = even > 1 / 4 !== odd > 1 / 4 ? 'utf-16' : undefined;
  const encoding = marked ?? asked ?? guessed;
  if (encoding === undefined) return new EightBitCodec(null, notices);

  // iconv-lite takes a name in any case, with any punctuation, and with a year after it.
  const name = encoding.toLowerCase().replace(/:\d{4}$|[^\da-z]/g, '');
  if (name === 'utf8' || name === 'unicode11utf8') return new EightBitCodec('utf-8');
  const [, form, order] = /^(utf16|ucs2|utf32|ucs4)(le|be)?$/.exec(name) ?? [];
  if (form === undefined) return isExact ? new ExactCodec(encoding) : new NamedCodec(encoding);
  const isBigEndian = order === undefined ? even > odd : order === 'be';
  return new WideCodec(form === 'utf16' || form === 'ucs2' ? 16 : 32, isBigEndian);
}
