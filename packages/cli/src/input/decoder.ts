import { createRequire } from 'node:module';
import type iconvLite from 'iconv-lite';

/** Stands for bytes that could not be decoded: a noncharacter, which real text does not hold. */
export const UNDECODABLE = '\uffff';

export interface Decoder {
  write(chunk: Buffer): string;
  end(): string;
  /** Set once the text has an UNDECODABLE in it: what was wrong with the bytes. */
  readonly fault: string | null;
}

/** Loaded when a file needs it, which most never do. */
export function iconv(): typeof iconvLite {
  return createRequire(import.meta.url)('iconv-lite');
}

/** Decodes any encoding that iconv-lite knows. */
export function namedDecoder(encoding: string): Decoder {
  const decoder = iconv().getDecoder(encoding as iconvLite.Encoding);
  let fault: string | null = null;
  // In a Unicode encoding, U+FFFD may be what the file really says.
  const isUnicode = /^(?:utf|ucs)/i.test(encoding);
  const marked = (text: string = ''): string =>
    isUnicode
      ? text
      : text.replaceAll('\ufffd', () => {
          fault = `these bytes are not ${encoding}`;
          return UNDECODABLE;
        });
  return {
    write: (chunk) => marked(decoder.write(chunk)),
    end: () => marked(decoder.end()),
    get fault(): string | null {
      return fault;
    },
  };
}
