// The fast path. It only recognises text that the canonicalizer would copy unchanged, and gives up
// on anything doubtful. A property test ties it to the general path.
import { checkString, wrongType } from './arguments';
import { Char } from './char-codes';
import { codeAt, findClass, Is, isDigit } from './characters';
import { endsInNumber } from './ipv4';
import { scanCanonicalPath } from './path';

/**
 * A canonical URL and where its parts are. `hostBegin` and `hostEnd` are -1 when there is no host.
 *
 *     https://user:pass@example.com:8080/path?query#ref
 *          |            |          |    |    |     |
 *          schemeEnd    hostBegin  |    |    |     queryEnd
 *                            hostEnd    |    pathEnd
 *                                       pathBegin
 */
export interface URLLayout {
  spec: string;
  schemeEnd: number;
  hostBegin: number;
  hostEnd: number;
  pathBegin: number;
  pathEnd: number;
  queryEnd: number;
}

const enum Host {
  NotCanonical = Is.ForbiddenInDomain | Is.UpperCase | Is.NonASCII,
}

function scanDomain(text: string, begin: number, length: number): number {
  const end = findClass(text, begin, length, Host.NotCanonical);
  return end === begin || endsInNumber(text, begin, end) ? -1 : end;
}

/**
 * Where the run of characters ends that starts at `begin` and is, taken alone, a canonical domain.
 * -1 when it is empty or would be read as an IPv4 address.
 */
export function scanCanonicalDomain(text: string, begin: number): number {
  checkString(text, 'text');
  if (!(begin >= 0)) wrongType('begin', 'an offset');
  return scanDomain(text, begin, text.length);
}

const CANONICAL_IPV4 =
  /(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)/y;

function scanIPv4(text: string, begin: number): number {
  CANONICAL_IPV4.lastIndex = begin;
  return CANONICAL_IPV4.test(text) ? CANONICAL_IPV4.lastIndex : -1;
}

/** The end of a port that is written as it would be canonicalized, or -1. */
function scanPort(text: string, begin: number, length: number, defaultPort: number | null): number {
  let port = 0;
  let end = begin;
  for (; end < length && isDigit(codeAt(text, end)); end++) {
    port = port * 10 + codeAt(text, end) - Char.Zero;
    if (port === 0 || port > 0xffff) return -1;
  }
  return end === begin || port === defaultPort ? -1 : end;
}

// From about this length on, one regular expression of a single range (1 ns a character) and an
// `indexOf` for each exception (under 20 ns each) beat the loop (over 3 ns a character). A class of
// several ranges is no faster than the loop: its branches are mispredicted.
const LONG_TAIL = 40;
const PRINTABLE_RUN = /[!-~]*/y;

function scanLongTail(text: string, begin: number, length: number): number {
  PRINTABLE_RUN.lastIndex = begin;
  PRINTABLE_RUN.test(text);
  if (PRINTABLE_RUN.lastIndex < length) return -1;
  if (text.includes('"', begin) || text.includes('<', begin) || text.includes('>', begin))
    return -1;

  const hash = text.indexOf('#', begin);
  const queryEnd = hash < 0 ? length : hash;
  const apostrophe = text.indexOf("'", begin);
  if (apostrophe >= 0 && apostrophe < queryEnd) return -1;
  return hash >= 0 && text.includes('`', hash) ? -1 : queryEnd;
}

/** Checks `?query#ref`, either of which may be missing, and returns where the query ends, or -1. */
function scanTail(text: string, begin: number, length: number): number {
  const delimiter = codeAt(text, begin);
  if (delimiter !== Char.Question && delimiter !== Char.Hash) return -1;
  if (length - begin >= LONG_TAIL) return scanLongTail(text, begin, length);

  const queryEnd = findClass(text, begin, length, Is.InSpecialQuerySet);
  if (queryEnd === length) return length;
  if (codeAt(text, queryEnd) !== Char.Hash) return -1;
  return findClass(text, queryEnd, length, Is.InFragmentSet) === length ? queryEnd : -1;
}

/**
 * Recognises a standard URL that is canonical already, or lacks only the `/` of an empty path, in
 * one pass and without allocating. The caller vouches for the `scheme://` that ends at `hostBegin`.
 * On success it fills `layout`. `false` says nothing about validity: canonicalize the URL.
 */
export function recognizeStandardURL(
  text: string,
  hostBegin: number,
  defaultPort: number | null,
  layout: URLLayout,
): boolean {
  checkString(text, 'text');
  const { length } = text;
  let hostEnd = scanDomain(text, hostBegin, length);
  if (hostEnd < 0 && (hostEnd = scanIPv4(text, hostBegin)) < 0) return false;

  let pathBegin = hostEnd;
  if (hostEnd < length && codeAt(text, hostEnd) === Char.Colon) {
    pathBegin = scanPort(text, hostEnd + 1, length, defaultPort);
    if (pathBegin < 0) return false;
  }

  const hasPath = pathBegin < length && codeAt(text, pathBegin) === Char.Slash;
  const pathEnd = hasPath ? scanCanonicalPath(text, pathBegin, length) : pathBegin;
  const queryEnd = pathEnd < length ? scanTail(text, pathEnd, length) : length;
  if (queryEnd < 0) return false;

  const added = hasPath ? 0 : 1;
  layout.spec = hasPath ? text : `${text.slice(0, pathBegin)}/${text.slice(pathBegin)}`;
  layout.schemeEnd = hostBegin - '://'.length;
  layout.hostBegin = hostBegin;
  layout.hostEnd = hostEnd;
  layout.pathBegin = pathBegin;
  layout.pathEnd = pathEnd + added;
  layout.queryEnd = queryEnd + added;
  return true;
}
