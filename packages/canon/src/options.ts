import { checkObject, wrongType } from '@gurl/common';

/** Converts international domain names. Each method returns `null` for a name that it refuses. */
export interface IDNConverter {
  /** Called only for a host with a non-ASCII character, after percent-decoding. */
  toASCII(domain: string): string | null;
  /** Called only for a host with an `xn--` label. */
  toUnicode(domain: string): string | null;
}

/**
 * Encodes a query in a legacy charset: as bytes, or as ASCII text that is already percent-encoded.
 * Called only for a query that is not all printable ASCII.
 */
export type QueryEncoder = (query: string) => Uint8Array | string;

/** Other ways to convert international hosts and to encode queries. */
export interface CanonOptions {
  /** Default: UTS #46 on Unicode 17, as the URL Standard sets it up. */
  idnConverter?: IDNConverter;
  /** Default: UTF-8. */
  queryEncoder?: QueryEncoder;
}

export function checkOptions(options: CanonOptions | undefined): void {
  if (options === undefined) return;
  checkObject(options, 'options');
  const { idnConverter, queryEncoder } = options;
  if (
    idnConverter !== undefined &&
    (typeof idnConverter?.toASCII !== 'function' || typeof idnConverter.toUnicode !== 'function')
  ) {
    wrongType('options.idnConverter', 'an IDNConverter');
  }
  if (queryEncoder !== undefined && typeof queryEncoder !== 'function') {
    wrongType('options.queryEncoder', 'a function');
  }
}
