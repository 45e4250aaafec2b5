// The fast path on a string. It recognises a URL that the kernel would leave as it is, and gives up on
// anything else. Its pattern is built from the kernel's own table of classes.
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
import { Is } from '../kernel/is';
import { endOfRun, outside } from '../text/runs';
import { endsInName } from './domain-run';
import type { URLLayout } from './layout';

/** A special scheme but `file`, a host with no credentials, and as much of the path as is canonical. */
function webSource(): string {
  const host = `${outside(Is.NotInDomainOrUpperCase)}+(?::[1-9]\\d*)?(?![^/?#])`;
  const plain = `${outside(Is.InPathSetOrBackslash | Is.DotOrPercent)}*`;
  // A dot segment holds `%2e` or ends in a dot. The bound keeps the backtracking stack small.
  const path = `/${plain}(?:(?:\\.(?![/?#]|$)|%(?!2[eE]))${plain}){0,999}`;
  return `(?:${webSchemesSource()})://${host}(?:${path})?`;
}

const WEB_URL = /* @__PURE__ */ new RegExp(/* @__PURE__ */ webSource(), 'y');

/** Where the host ends in the authority [begin, end) that the pattern took; -1 if it needs the kernel. */
function endOfHost(text: string, begin: number, end: number): number {
  let hostEnd = end;
  while (isDigit(codeAt(text, hostEnd - 1))) hostEnd--;
  if (hostEnd === end || codeAt(text, --hostEnd) !== Char.Colon) {
    hostEnd = end;
  } else {
    const port = readPort(text, hostEnd + 1, end);
    if (port < 0 || port === specialRulesOf(text)!.defaultPort) return -1;
  }
  return endsInName(text, begin, hostEnd) ? hostEnd : -1;
}

/** Where the query ends, if all from `pathEnd` on is a canonical query and ref; else -1. */
function endOfQuery(text: string, pathEnd: number): number {
  const { length } = text;
  const hasQuery = peek(text, pathEnd, length) === Char.Question;
  const end = hasQuery ? endOfRun(text, pathEnd, Is.InSpecialQuerySet) : pathEnd;
  const isWhole =
    end === length ||
    (codeAt(text, end) === Char.Hash && endOfRun(text, end, Is.InFragmentSet) === length);
  return isWhole ? end : -1;
}

/**
 * Whether the text is a plain web URL that is canonical, or lacks only the `/` of an empty path. Only
 * then is `layout` filled. With no layout, it says whether the text is sure to be valid.
 */
export function recognizeWebURL(text: string, layout: URLLayout | null): boolean {
  const stop = endOfMatch(WEB_URL, text, 0);
  if (stop < 0) return false;
  const schemeEnd = text.indexOf(':');
  const hostBegin = schemeEnd + '://'.length;
  const slash = text.indexOf('/', hostBegin);
  const pathBegin = slash >= 0 && slash < stop ? slash : stop;
  // Most names end in a letter that is in no port and no number.
  const last = codeAt(text, pathBegin - 1);
  const hostEnd =
    last > Char.LowerF && last !== Char.LowerX ? pathBegin : endOfHost(text, hostBegin, pathBegin);
  if (hostEnd < 0 || layout === null) return hostEnd >= 0;

  const lacksPath = stop === pathBegin;
  const queryEnd = stop === text.length ? stop : lacksPath ? -1 : endOfQuery(text, stop);
  if (queryEnd < 0) return false;
  layout.spec = lacksPath ? flatten(`${text}/`) : text;
  layout.schemeEnd = schemeEnd;
  layout.hostBegin = hostBegin;
  layout.hostEnd = hostEnd;
  layout.pathBegin = pathBegin;
  layout.pathEnd = lacksPath ? stop + 1 : stop;
  layout.queryEnd = lacksPath ? stop + 1 : queryEnd;
  return true;
}
