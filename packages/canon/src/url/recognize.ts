// The fast path. It recognises text that the writer would leave as it is, and gives up on anything
// else. Its patterns are built from the writer's own table of classes.
import { Char, codeAt, flatten, isDigit, peek, readPort } from '@gurl/common';
import type { Parsed, URLKind } from '@gurl/parse';
import { endsInNumber } from '../components/ipv4';
import { querySet } from '../components/query';
import { Is } from '../text/classes';
import { endOfMatch, endOfRun, outside } from '../text/runs';
import type { URLLayout } from './layout';
import type { SchemeRules } from './rules';

/** What `recognizeURL` answers, besides an offset up to which the text is canonical. */
export const enum Known {
  Nothing = 0,
  All = -1,
}

const SCHEME = '[a-z][a-z\\d+.-]*:';
const BYTE = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';

/** An address with no zero piece written out, so that a `::` of two or more is the longest run. */
function ipv6Source(): string {
  const piece = '[1-9a-f][\\da-f]{0,3}';
  const pieces = `(?:${piece}(?::${piece}){0,5})?`;
  const hasAtMostSix = '(?=(?::{0,2}\\w{1,4}\\b){0,6}:{0,2}\\])';
  return `\\[(?:(?=${pieces}::${pieces}\\])${hasAtMostSix}[\\w:]*|(?:${piece}:){7}${piece})\\]`;
}

function domainSource(): string {
  return `${outside(Is.ForbiddenInDomain | Is.UpperCase)}+`;
}

/** Matches as much of a path as is canonical, which may be none of it. */
function pathSource(kind: URLKind): string {
  const backslash = kind === 'hierarchical' ? 0 : Is.Backslash;
  const plain = `${outside(Is.InPathSet | Is.DotOrPercent | backslash)}*`;
  const notDrive = kind === 'file' ? '(?![a-zA-Z]\\|)' : '';
  // A dot segment holds `%2e` or ends in a dot. The bound keeps the backtracking stack small.
  return `(?:/${notDrive}${plain}(?:(?:\\.(?![/?#]|$)|%(?!2[eE]))${plain}){0,999})?`;
}

/** Matches a canonical scheme and authority, and as much of the path as is canonical. */
function urlPattern(kind: URLKind, hasCredentials: boolean): RegExp {
  const user = outside(Is.InUserinfoSet);
  const credentials = hasCredentials ? `(?!@)${user}*(?::${user}+)?@` : '';
  const name =
    kind === 'hierarchical'
      ? `${outside(Is.InC0ControlSet | Is.ForbiddenInHost)}+`
      : domainSource();
  const host = `(?:${name}|${ipv6Source()})`;
  const authority =
    kind === 'file'
      ? `(?!localhost)${host}?`
      : `(?:${credentials}${host}(?::\\d+)?)${kind === 'hierarchical' && !hasCredentials ? '?' : ''}`;
  return new RegExp(`${SCHEME}//${authority}(?![^/?#])${pathSource(kind)}`, 'y');
}

/** Each is made when it is first needed. */
interface Patterns {
  url?: RegExp;
  urlWithCredentials?: RegExp;
  path?: RegExp;
}

const newPatterns = (): Patterns => ({
  url: undefined,
  urlWithCredentials: undefined,
  path: undefined,
});
const STANDARD = /* @__PURE__ */ newPatterns();
const FILE = /* @__PURE__ */ newPatterns();
const HIERARCHICAL = /* @__PURE__ */ newPatterns();
const ANY_SCHEME = /* @__PURE__ */ new RegExp(SCHEME, 'y');
const IPV4 = /* @__PURE__ */ new RegExp(`(?:${BYTE}\\.){3}${BYTE}`, 'y');
const DOMAIN = /* @__PURE__ */ new RegExp(/* @__PURE__ */ domainSource(), 'y');

function patternsOf(kind: URLKind): Patterns {
  return kind === 'standard' ? STANDARD : kind === 'file' ? FILE : HIERARCHICAL;
}

function isCanonicalPort(text: string, begin: number, end: number, rules: SchemeRules): boolean {
  const port = readPort(text, begin, end);
  return port > 0 && port !== rules.defaultPort && codeAt(text, begin) !== Char.Zero;
}

/** Where the host ends in the authority [begin, end) that a pattern took; -1 if it needs the writer. */
function endOfHost(text: string, begin: number, end: number, rules: SchemeRules): number {
  // Most names end in a letter that is in no port and no number.
  const last = codeAt(text, end - 1);
  if (last > Char.LowerF && last !== Char.LowerX) return end;
  let hostEnd = end;
  while (isDigit(codeAt(text, hostEnd - 1))) hostEnd--;
  if (hostEnd === end || codeAt(text, --hostEnd) !== Char.Colon) {
    hostEnd = end;
  } else if (!isCanonicalPort(text, hostEnd + 1, end, rules)) {
    return -1;
  }
  const isNumber =
    hostEnd > begin && endsInNumber(text, begin, hostEnd) && rules.kind !== 'hierarchical';
  return isNumber && endOfMatch(IPV4, text, begin) !== hostEnd ? -1 : hostEnd;
}

/** Goes on from `stop`, where the path stopped being canonical, with the offsets up to there noted. */
function recognizeRest(text: string, stop: number, kind: URLKind, layout: URLLayout): number {
  const { length } = text;
  let next = peek(text, stop, length);
  if (next >= 0 && next !== Char.Question && next !== Char.Hash) return layout.pathBegin;
  layout.pathEnd = stop;
  if (next === Char.Question) {
    stop = endOfRun(text, stop, querySet(kind));
    next = peek(text, stop, length);
    if (next >= 0 && next !== Char.Hash) return stop;
  }
  if (next >= 0 && endOfRun(text, stop, Is.InFragmentSet) < length) return stop;
  layout.queryEnd = stop;
  layout.spec = text;
  return Known.All;
}

function recognizeOpaqueURL(text: string, schemeEnd: number, layout: URLLayout | null): number {
  const pathBegin = endOfMatch(ANY_SCHEME, text, 0);
  // After a tab or a line break, which the writer removes, a slash may follow.
  const first = peek(text, pathBegin, text.length);
  if (pathBegin < 0 || first <= Char.Space || first === Char.Slash) return Known.Nothing;
  if (layout === null) return pathBegin;
  layout.schemeEnd = schemeEnd;
  layout.hostBegin = layout.hostEnd = -1;
  layout.pathBegin = pathBegin;
  const stop = endOfRun(text, pathBegin, Is.InOpaquePathSet);
  return codeAt(text, stop - 1) === Char.Space
    ? pathBegin
    : recognizeRest(text, stop, 'opaque', layout);
}

/**
 * Returns `Known.All` and fills `layout` if the URL is canonical, or lacks only the `/` of an empty
 * path. Otherwise it returns where the writer may start: at `Known.Nothing`, or else the URL is valid
 * and `layout` is filled up to there, which is the start of the path, or in the query, or at the `#`.
 * With no layout, it only tells a valid URL from `Known.Nothing`.
 */
export function recognizeURL(
  text: string,
  schemeEnd: number,
  rules: SchemeRules,
  layout: URLLayout | null,
): number {
  const { kind } = rules;
  if (kind === 'opaque') return recognizeOpaqueURL(text, schemeEnd, layout);
  const patterns = patternsOf(kind);
  let hostBegin = schemeEnd + '://'.length;
  let stop = endOfMatch((patterns.url ??= urlPattern(kind, false)), text, 0);
  if (stop < 0) {
    hostBegin = text.indexOf('@') + 1;
    if (hostBegin === 0) return Known.Nothing;
    stop = endOfMatch((patterns.urlWithCredentials ??= urlPattern(kind, true)), text, 0);
    if (stop < 0) return Known.Nothing;
  }
  const slash = text.indexOf('/', hostBegin);
  const pathBegin = slash >= 0 && slash <= stop ? slash : stop;
  const hostEnd = endOfHost(text, hostBegin, pathBegin, rules);
  if (hostEnd < 0) return Known.Nothing;
  if (layout === null) return pathBegin;

  layout.schemeEnd = schemeEnd;
  layout.hostBegin = hostBegin;
  layout.hostEnd = hostEnd;
  layout.pathBegin = pathBegin;
  const lacksPath = stop === pathBegin && kind !== 'hierarchical';
  if (stop < text.length) return lacksPath ? pathBegin : recognizeRest(text, stop, kind, layout);
  layout.spec = lacksPath ? flatten(`${text}/`) : text;
  layout.pathEnd = layout.queryEnd = stop + Number(lacksPath);
  return Known.All;
}

/** Whether a part alone is canonical. False says nothing. */
export function recognizePart(part: keyof Parsed, text: string, rules: SchemeRules): boolean {
  const { kind } = rules;
  const { length } = text;
  if (part === 'host') return kind === 'standard' && endOfDomain(text, 0) === length;
  if (part === 'port') return isCanonicalPort(text, 0, length, rules);
  if (part === 'query') return endOfRun(text, 0, querySet(kind)) === length;
  if (part === 'ref') return endOfRun(text, 0, Is.InFragmentSet) === length;
  if (part === 'username' || part === 'password')
    return endOfRun(text, 0, Is.InUserinfoSet) === length;
  if (part !== 'path' || kind === 'opaque' || length === 0) return false;
  return (
    endOfMatch((patternsOf(kind).path ??= new RegExp(pathSource(kind), 'y')), text, 0) === length
  );
}

/** Where the canonical domain at `begin` ends; -1 when it is empty or is read as an IPv4 address. */
export function endOfDomain(text: string, begin: number): number {
  const end = endOfMatch(DOMAIN, text, begin);
  return end < 0 || endsInNumber(text, begin, end) ? -1 : end;
}
