// The fast path. It recognises canonical components and copies them, leaving out a default port.
// A component that it cannot copy goes to the function that the general path uses for it, and on
// anything unusual it gives up. A property test ties the two paths together.
import { checkDefaultPort, checkFastPath } from './arguments';
import { Char } from './char-codes';
import { isDigit, peek } from './characters';
import { parseHost } from './host';
import type { URLLayout } from './layout';
import { checkOptions, type CanonOptions } from './options';
import { readCanonicalPort, scanHost } from './recognize';
import { endOfRun } from './runs';
import { takeTarget } from './simple-target';

const USUAL_HOST = /[\w.\x80-\uffff-]*/y;

/** Where the authority ends if nothing but a port follows the host, or -1. */
function findAuthorityEnd(text: string, hostEnd: number, length: number): number {
  let end = hostEnd;
  let next = peek(text, end, length);
  if (next === Char.Colon) while (isDigit((next = peek(text, ++end, length))));
  return next === Char.Slash || next < 0 || next === Char.Question || next === Char.Hash ? end : -1;
}

/**
 * Canonicalizes a standard URL of the usual shape: a host name, perhaps a port, and no credentials.
 * One that is canonical already is read once and kept as it is, and nothing is allocated.
 *
 * The caller vouches for the canonical `scheme://` that ends at `hostBegin`. `true` means that the
 * URL is valid and `layout` is filled; `false` says nothing, so use `canonicalizeStandardURL`.
 */
export function canonicalizeSimpleURL(
  text: string,
  hostBegin: number,
  defaultPort: number | null,
  layout: URLLayout,
  options?: CanonOptions,
): boolean {
  checkFastPath(text, hostBegin, 'hostBegin', layout);
  checkDefaultPort(defaultPort);
  if (options !== undefined) checkOptions(options);
  const { length } = text;
  let origin: string | null = null;
  let hostEnd = scanHost(text, hostBegin);
  let pathBegin = hostEnd < 0 ? -1 : findAuthorityEnd(text, hostEnd, length);
  if (pathBegin < 0) {
    hostEnd = endOfRun(USUAL_HOST, text, hostBegin);
    pathBegin = findAuthorityEnd(text, hostEnd, length);
    const host = pathBegin < 0 ? null : parseHost(text, hostBegin, hostEnd, options?.idnConverter);
    if (typeof host !== 'string') return false;
    origin = text.slice(0, hostBegin) + host;
  }
  const canonicalHostEnd = origin === null ? hostEnd : origin.length;

  if (pathBegin > hostEnd) {
    const port = readCanonicalPort(text, hostEnd + 1, pathBegin);
    if (port < 0) return false;
    if (port === defaultPort) origin ??= text.slice(0, hostEnd);
    else if (origin !== null) origin += text.slice(hostEnd, pathBegin);
  }
  if (!takeTarget(text, length, origin, pathBegin, layout, options)) return false;
  layout.schemeEnd = hostBegin - '://'.length;
  layout.hostBegin = hostBegin;
  layout.hostEnd = canonicalHostEnd;
  layout.pathBegin = origin === null ? pathBegin : origin.length;
  return true;
}
