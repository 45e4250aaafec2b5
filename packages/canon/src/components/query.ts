import { isBytes, toWellFormed, wrongType } from '@gurl/common';
import type { URLKind } from '@gurl/parse';
import { Is } from '../text/classes';
import { writerFor, writerOf, type Writer } from '../text/writer';

/** Only a query with one of these needs an encoder: printable ASCII is the same in every encoding. */
export const NOT_PRINTABLE = /[^ -~]/;

export function querySet(kind: URLKind): Is {
  return kind === 'standard' || kind === 'file' ? Is.InSpecialQuerySet : Is.InQuerySet;
}

/** Escapes what a query encoder returned. */
function escapeEncoded(encoded: string | Uint8Array): string {
  const isText = typeof encoded === 'string';
  if (!isText && !isBytes(encoded)) {
    wrongType('the result of options.queryEncoder', 'a string or a Uint8Array');
  }
  const out = isText ? writerOf(encoded) : writerFor(encoded.length).loadBytes(encoded);
  out.escape(0, out.sourceLength, Is.InSpecialQuerySet);
  return out.finish();
}

/** Escapes a query: `a b=é` becomes `a%20b=%C3%A9`, unless there is a query encoder. */
export function writeQuery(out: Writer, begin: number, end: number, kind: URLKind): void {
  const set = querySet(kind);
  const encoder = set === Is.InSpecialQuerySet ? out.options?.queryEncoder : undefined;
  const query = encoder && out.textAt(begin, end);
  // The whole query goes in one call, because ISO-2022-JP keeps state between characters.
  if (query && NOT_PRINTABLE.test(query)) out.addText(escapeEncoded(encoder(toWellFormed(query))));
  else out.escape(begin, end, set);
}
