import { UsageError } from '../errors';
import { peekSignature, type Chunks } from './bytes';
import { chooseCodec, type EncodingOptions } from './encoding/pick-codec';
import type { Codec } from './encoding/codec';
import type { Notices } from './notices';

/** By their first four bytes, in hex. */
const OTHER_FORMATS: [signature: RegExp, name: string][] = [
  [/^504b(?:0304|0506|0708)/, 'a zip archive or an .xlsx workbook'],
  [/^d0cf11e0/, 'an .xls workbook'],
  [/^377abcaf/, 'a 7z archive'],
  [/^28b52ffd/, 'compressed with zstd'],
  [/^fd377a58/, 'compressed with xz'],
  [/^425a683[1-9]/, 'compressed with bzip2'],
  [/^04224d18/, 'compressed with lz4'],
];

export const BYTE_ORDER_MARK = '\ufeff';

/** How a file's text is stored. */
export interface Storage {
  codec: Codec;
  /** Whether it starts with a byte-order mark. That is known once some of the text has been read. */
  hasMark: boolean;
}

/** Decodes bytes to text, which leaves out the byte-order mark. */
export async function readText(
  bytes: Chunks,
  options: EncodingOptions,
  notices: Notices,
): Promise<{ storage: Storage; text: AsyncIterable<string> }> {
  const [head, chunks] = await peekSignature(bytes);
  const format = OTHER_FORMATS.find(([signature]) => signature.test(head.toString('hex', 0, 4)));
  if (format) throw new UsageError(`it is ${format[1]}; gurl reads text, CSV and gzip`);
  const storage = { codec: chooseCodec(head, options, notices), hasMark: false };

  let isAtStart = true;
  function withoutMark(text: string): string {
    if (!isAtStart || text === '') return text;
    isAtStart = false;
    storage.hasMark = text[0] === BYTE_ORDER_MARK;
    return storage.hasMark ? text.slice(1) : text;
  }
  async function* text(): AsyncIterable<string> {
    for await (const chunk of chunks) yield withoutMark(storage.codec.decode(chunk));
    yield withoutMark(storage.codec.end());
  }
  return { storage, text: text() };
}
