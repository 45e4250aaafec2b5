import { UsageError } from '../errors';
import { peekSignature, type Chunks } from './bytes';
import { namedDecoder, type Decoder } from './decoder';
import { EightBitDecoder } from './eight-bit-decoder';

const BYTE_ORDER_MARKS: [hex: string, encoding: string][] = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

const OTHER_FORMATS: [hex: string, name: string][] = [
  ['504b0304', 'a zip archive or an .xlsx workbook'],
  ['d0cf11e0', 'an .xls workbook'],
  ['28b52ffd', 'compressed with zstd'],
  ['fd377a58', 'compressed with xz'],
  ['425a6839', 'compressed with bzip2'],
];

/** UTF-16 with no byte-order mark shows in the zero half of each ASCII character. */
function guessUTF16(head: Buffer): string | undefined {
  const sample = head.subarray(0, 256);
  const zeros = [0, 0];
  sample.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  const [even, odd] = zeros.map((count) => count > sample.length / 4);
  return even === odd ? undefined : odd ? 'utf-16le' : 'utf-16be';
}

function chooseDecoder(head: Buffer, asked: string | undefined, onGuess: () => void): Decoder {
  const start = head.toString('hex', 0, 4);
  const format = OTHER_FORMATS.find(([hex]) => start === hex)?.[1];
  if (format) throw new UsageError(`it is ${format}; gurl reads text, CSV and gzip`);

  const marked = BYTE_ORDER_MARKS.find(([hex]) => start.startsWith(hex))?.[1];
  const encoding = marked ?? asked ?? guessUTF16(head);
  if (encoding === undefined) return new EightBitDecoder(undefined, onGuess);
  return /^utf-?8$/i.test(encoding) ? new EightBitDecoder(true, onGuess) : namedDecoder(encoding);
}

/** Decodes bytes to text with LF line endings. A byte-order mark outranks the `asked` encoding. */
export async function readText(
  bytes: Chunks,
  asked: string | undefined,
  onGuess: () => void,
): Promise<{ decoder: Decoder; text: AsyncIterable<string> }> {
  const [head, chunks] = await peekSignature(bytes);
  const decoder = chooseDecoder(head, asked, onGuess);

  let endedInCR = false;
  function withLineFeeds(text: string): string {
    if (text === '') return text;
    const rest = endedInCR && text.startsWith('\n') ? text.slice(1) : text;
    endedInCR = text.endsWith('\r');
    return rest.includes('\r') ? rest.replace(/\r\n?/g, '\n') : rest;
  }
  async function* text(): AsyncIterable<string> {
    for await (const chunk of chunks) yield withLineFeeds(decoder.write(chunk));
    yield withLineFeeds(decoder.end());
  }
  return { decoder, text: text() };
}
