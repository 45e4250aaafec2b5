// A component of text or bytes as a string, and the way back for an error's offset.
import type { Component, URLText } from '@gurl/parse';
import type { URLError } from '../errors';
import { decodeUTF8, utf8Offset } from '../text/utf8';

export function sliceOf(input: URLText, { begin, len }: Component): string | null {
  if (len < 0) return null;
  return typeof input === 'string'
    ? input.slice(begin, begin + len)
    : decodeUTF8(input.subarray(begin, begin + len));
}

/** An error in that component's own text, with its offset counted in the input instead. */
export function placedIn(input: URLText, { begin, len }: Component, error: URLError): URLError {
  const within =
    typeof input === 'string'
      ? error.offset
      : utf8Offset(input.subarray(begin, begin + Math.max(len, 0)), error.offset);
  return { ...error, offset: begin + within };
}
