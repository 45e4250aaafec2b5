// Recognises text that the canonicalizer would copy unchanged. Each scan starts at a component and
// gives up on anything doubtful.
import { checkString, wrongType } from './arguments';
import { Char } from './char-codes';
import { codeAt, Is, isDigit, peek } from './characters';
import { endsInNumber } from './ipv4';
import { endOfRun, runOutside } from './runs';

const CANONICAL_DOMAIN = /* @__PURE__ */ runOutside(Is.ForbiddenInDomain | Is.UpperCase);
const CANONICAL_IPV4 =
  /(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)/y;
const CANONICAL_QUERY = /* @__PURE__ */ runOutside(Is.InSpecialQuerySet);
const CANONICAL_REF = /* @__PURE__ */ runOutside(Is.InFragmentSet);

function scanDomain(text: string, begin: number): number {
  const end = endOfRun(CANONICAL_DOMAIN, text, begin);
  return end <= begin || endsInNumber(text, begin, end) ? -1 : end;
}

/**
 * Where the run of characters ends that starts at `begin` and is, taken alone, a canonical domain.
 * -1 when it is empty or would be read as an IPv4 address.
 */
export function scanCanonicalDomain(text: string, begin: number): number {
  checkString(text, 'text');
  if (typeof begin !== 'number') wrongType('begin', 'an offset');
  return scanDomain(text, begin);
}

/** The end of the canonical domain or IPv4 address that starts at `begin`, or -1. */
export function scanHost(text: string, begin: number): number {
  const end = scanDomain(text, begin);
  if (end >= 0 || !isDigit(peek(text, begin, text.length))) return end;
  CANONICAL_IPV4.lastIndex = begin;
  return CANONICAL_IPV4.test(text) ? CANONICAL_IPV4.lastIndex : -1;
}

/** The value of the digits in [begin, end) if that is how a port is written, or -1. */
export function readCanonicalPort(text: string, begin: number, end: number): number {
  let port = 0;
  for (let i = begin; i < end; i++) {
    port = port * 10 + codeAt(text, i) - Char.Zero;
    if (port === 0 || port > 0xffff) return -1;
  }
  return end > begin ? port : -1;
}

/** Checks `?query#ref`, either of which may be missing, and returns where the query ends, or -1. */
export function scanQueryAndRef(text: string, begin: number, length: number): number {
  const hasQuery = codeAt(text, begin) === Char.Question;
  const queryEnd = hasQuery ? endOfRun(CANONICAL_QUERY, text, begin) : begin;
  if (queryEnd === length) return length;
  if (codeAt(text, queryEnd) !== Char.Hash) return -1;
  return endOfRun(CANONICAL_REF, text, queryEnd) === length ? queryEnd : -1;
}
