// The fast path. It recognises text that the writer would leave as it is, and gives up on anything
// else. Its patterns are built from the writer's own table of classes.
import {
  Char,
  codeAt,
  endOfMatch,
  flatten,
  isDigit,
  peek,
  readPort,
  specialRulesOf,
  webSchemesSource,
} from '@gurl/common';
import type { Parsed, URLKind } from '@gurl/parse';
import { endsInNumber } from '../components/ipv4';
import { querySet } from '../components/query';
import { Is } from '../text/classes';
import { endOfRun, outside } from '../text/runs';
import type { URLLayout } from './layout';
import type { SchemeRules } from './rules';

/**
 * What the fast path answers, besides an offset at which the writer may start: the start of the path, a
 * place in the query, or the `#`. Unless it is `Nothing`, the URL is valid and the layout is filled up
 * to there. `All` is for a URL that is canonical, or lacks only the `/` of an empty path.
 */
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

/** Matches a canonical scheme and authority of any shape, and as much of the path as is canonical. */
function urlSource(kind: URLKind): string {
  const user = outside(Is.InUserinfoSet);
  const name =
    kind === 'hierarchical'
      ? `${outside(Is.InC0ControlSet | Is.ForbiddenInHost)}+`
      : domainSource();
  const host = `(?:${name}|${ipv6Source()})`;
  const server = `(?:(?!@)${user}*(?::${user}+)?@)?${host}(?::\\d+)?`;
  const authority =
    kind === 'standard' ? server : kind === 'file' ? `(?!localhost)${host}?` : `(?:${server})?`;
  return `${SCHEME}//${authority}(?![^/?#])${pathSource(kind)}`;
}

/** The same up to the path, for a special scheme with a domain or an IPv4 address and no credentials. */
function webSource(): string {
  return `(?:${webSchemesSource()})://${domainSource()}(?::\\d+)?(?![^/?#])`;
}

const sticky = (source: string): RegExp => new RegExp(source, 'y');

const WEB_AUTHORITY = /* @__PURE__ */ sticky(/* @__PURE__ */ webSource());
const WEB_URL = /* @__PURE__ */ sticky(
  /* @__PURE__ */ webSource() + /* @__PURE__ */ pathSource('standard'),
);
const ANY_SCHEME = /* @__PURE__ */ sticky(SCHEME);
const IPV4 = /* @__PURE__ */ sticky(`(?:${BYTE}\\.){3}${BYTE}`);
const DOMAIN = /* @__PURE__ */ sticky(/* @__PURE__ */ domainSource());

/** Those of one kind of URL. Each is made when it is first needed. */
interface Patterns {
  url: RegExp | null;
  path: RegExp | null;
}

const STANDARD: Patterns = { url: null, path: null };
const FILE: Patterns = { url: null, path: null };
const HIERARCHICAL: Patterns = { url: null, path: null };

function patternsOf(kind: URLKind): Patterns {
  return kind === 'standard' ? STANDARD : kind === 'file' ? FILE : HIERARCHICAL;
}

function isCanonicalPort(text: string, begin: number, end: number, rules: SchemeRules): boolean {
  const port = readPort(text, begin, end);
  return port > 0 && port !== rules.defaultPort && codeAt(text, begin) !== Char.Zero;
}

/** Where the host ends in the authority [begin, end) that a pattern took; -1 if it needs the writer. */
function endOfHost(text: string, begin: number, end: number, rules: SchemeRules | null): number {
  let hostEnd = end;
  while (isDigit(codeAt(text, hostEnd - 1))) hostEnd--;
  if (hostEnd === end || codeAt(text, --hostEnd) !== Char.Colon) hostEnd = end;
  else if (!isCanonicalPort(text, hostEnd + 1, end, rules ?? specialRulesOf(text)!)) return -1;
  const isNumber =
    hostEnd > begin && endsInNumber(text, begin, hostEnd) && rules?.kind !== 'hierarchical';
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

function recognizeOpaqueURL(text: string, layout: URLLayout | null): number {
  const pathBegin = endOfMatch(ANY_SCHEME, text, 0);
  // Once a tab or a line break has been removed, a slash may follow, and the path is not opaque.
  if (pathBegin < 0 || peek(text, pathBegin, text.length) <= Char.Space) return Known.Nothing;
  if (layout === null) return pathBegin;
  layout.schemeEnd = pathBegin - 1;
  layout.hostBegin = layout.hostEnd = -1;
  layout.pathBegin = pathBegin;
  const stop = endOfRun(text, pathBegin, Is.InOpaquePathSet);
  return codeAt(text, stop - 1) === Char.Space
    ? pathBegin
    : recognizeRest(text, stop, 'opaque', layout);
}

/** Finds the offsets in the text up to `stop` that a pattern took. With no `rules`, that was a web one. */
function recognizeMatch(
  text: string,
  stop: number,
  rules: SchemeRules | null,
  layout: URLLayout | null,
): number {
  const schemeEnd = text.indexOf(':');
  let hostBegin = schemeEnd + '://'.length;
  const slash = text.indexOf('/', hostBegin);
  const pathBegin = slash >= 0 && slash < stop ? slash : stop;
  const at = rules === null ? -1 : text.indexOf('@');
  if (at >= 0 && at < pathBegin) hostBegin = at + 1;
  // Most names end in a letter that is in no port and no number.
  const last = codeAt(text, pathBegin - 1);
  const hostEnd =
    last > Char.LowerF && last !== Char.LowerX
      ? pathBegin
      : endOfHost(text, hostBegin, pathBegin, rules);
  if (hostEnd < 0) return Known.Nothing;
  if (layout === null) return pathBegin;

  layout.schemeEnd = schemeEnd;
  layout.hostBegin = hostBegin;
  layout.hostEnd = hostEnd;
  layout.pathBegin = pathBegin;
  const kind = rules?.kind ?? 'standard';
  const lacksPath = stop === pathBegin && kind !== 'hierarchical';
  if (stop < text.length) return lacksPath ? pathBegin : recognizeRest(text, stop, kind, layout);
  layout.spec = lacksPath ? flatten(`${text}/`) : text;
  layout.pathEnd = layout.queryEnd = lacksPath ? stop + 1 : stop;
  return Known.All;
}

/** For the commonest shape of URL, which needs no look-up of its scheme. With no layout it only checks. */
export function recognizeWebURL(text: string, layout: URLLayout | null): number {
  const stop = endOfMatch(layout === null ? WEB_AUTHORITY : WEB_URL, text, 0);
  return stop < 0 ? Known.Nothing : recognizeMatch(text, stop, null, layout);
}

/** For any URL. */
export function recognizeURL(text: string, rules: SchemeRules, layout: URLLayout | null): number {
  const { kind } = rules;
  if (kind === 'opaque') return recognizeOpaqueURL(text, layout);
  const stop = endOfMatch((patternsOf(kind).url ??= sticky(urlSource(kind))), text, 0);
  return stop < 0 ? Known.Nothing : recognizeMatch(text, stop, rules, layout);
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
  return endOfMatch((patternsOf(kind).path ??= sticky(pathSource(kind))), text, 0) === length;
}

/** Where the canonical domain at `begin` ends; -1 when it is empty or is read as an IPv4 address. */
export function endOfDomain(text: string, begin: number): number {
  const end = endOfMatch(DOMAIN, text, begin);
  return end < 0 || endsInNumber(text, begin, end) ? -1 : end;
}
