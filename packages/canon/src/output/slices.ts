// A component of text or bytes as a string, and the way back for an error's offset.
import type { Component, URLText } from '@gurl/parse';
import type { Fault, URLError } from '../errors';
import { decodeUTF8, utf8Offset } from '../text/utf8';

export function sliceOf(input: URLText, { begin, len }: Component): string | null {
  if (len < 0) return null;
  return typeof input === 'string'
    ? input.slice(begin, begin + len)
    : decodeUTF8(input.subarray(begin, begin + len));
}

/** Puts the fault of that component of the input into words. */
export function errorOf({ part, explain }: Fault, input: URLText, component: Component): URLError {
  const { begin, len } = component;
  const [code, offset, message] = explain(sliceOf(input, component) ?? '');
  const within =
    typeof input === 'string'
      ? offset
      : utf8Offset(input.subarray(begin, begin + Math.max(len, 0)), offset);
  return { code, component: part, offset: begin + within, message };
}
