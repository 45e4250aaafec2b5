// A component of text or bytes as a string, and the way back for an error's offset.
import type { Component, URLText } from '@gurl/parse';
import { explain, partAtFault, type NotedFault } from '../driver/faults';
import type { URLError } from '../errors';
import { decodeUTF8, utf8Offset } from '../text/utf8';

export function sliceOf(input: URLText, { begin, len }: Component): string | null {
  if (len < 0) return null;
  return typeof input === 'string'
    ? input.slice(begin, begin + len)
    : decodeUTF8(input.subarray(begin, begin + len));
}

/** Puts the fault of that component of the input into words. */
export function errorOf(noted: NotedFault, input: URLText, component: Component): URLError {
  const { begin, len } = component;
  const [code, offset, message] = explain(noted, sliceOf(input, component) ?? '');
  const within =
    typeof input === 'string'
      ? offset
      : utf8Offset(input.subarray(begin, begin + Math.max(len, 0)), offset);
  return { code, component: partAtFault(noted.fault), offset: begin + within, message };
}
