// Finds usernames and passwords. A parser will not do: it ends the authority at the first `/`, `?`
// or `#`, and people paste passwords that hold those.
import { withWebSchemes } from '@gurl/common';
import type { Span } from './spans';

/**
 * What stands before an authority: a special scheme and any slashes or none, another scheme and two
 * slashes, or two or more where a URL can start.
 */
const START_ALONE = /* @__PURE__ */ withWebSchemes(
  /(?:^|[^a-z])(?:WEB):[/\\]*|:[/\\]{2}|(?:^|[\0- "'`#&(,;<=>?[{|«‘“„])[/\\]{2,}/gi,
);
/** In other text, a backslash more likely starts an escape than stands for a slash. */
const START_IN_TEXT = /* @__PURE__ */ withWebSchemes(
  /(?:^|[^a-z])(?:WEB):\/*|:\/\/|(?:^|[\0- "'`#&(,;<=>?[{|«‘“„])\/{2,}/gi,
);
const AUTHORITY = /[^/?#]*/y;

/** A URL that ends with its host, before the next parameter of the URL that it is in. */
const HOST_THEN_PARAM = /(?:localhost|[\w-]+\.[\w.-]+)(?::\d+)?&/y;
/** The same, before the next cell or line of the text that it is in. */
const HOST_THEN_TEXT = /(?:localhost|[\w-]+\.[\w.-]+)(?:[\s,;|)<>"]|\\[nrt"])/y;

const HOST_AND_PORT = /^(\[[\da-f:.]+\]|[\w.\x80-\uffff-]+)(?::(\d{1,5}))?$/i;
const LAST_PORT = 65535;

/** `user:password@host` with no scheme, unless the first word is a scheme that has `@` in its paths. */
const BARE_CREDENTIALS = /* @__PURE__ */ withWebSchemes(
  /^(?!\s*(?:mailto|sips?|xmpp|acct|im|tel|sms|news|urn|tag|[cm]id|data|javascript|file|npm|WEB):)(\s*)[^\s/\\?#:]+:(?![/\\])[^/]*@/i,
);

const enum Host {
  Invalid,
  /** One label, as in `db` or `db:5432`. It might also be `user:1234`, or the end of a password. */
  Doubtful,
  Likely,
}

/** Databases take a list of hosts, with commas. */
function judgeHost(hosts: string): Host {
  let verdict = Host.Likely;
  for (const host of hosts.split(',')) {
    const [, name, port] = HOST_AND_PORT.exec(host) ?? [];
    if (!name || Number(port) > LAST_PORT) return Host.Invalid;
    if (!/.\..|^\[|^localhost$/i.test(name)) verdict = Host.Doubtful;
  }
  return verdict;
}

/** The last `@` that neither starts a segment, as in `/@ann`, nor is in a parameter's value. */
function lastStrayAt(url: string): number {
  const query = url.search(/[?#]/);
  const values = query < 0 ? -1 : url.indexOf('=', query);
  let at = url.lastIndexOf('@', values < 0 ? url.length : values);
  while (at > 0 && url[at - 1] === '/') at = url.lastIndexOf('@', at - 1);
  return at;
}

function addCredentials(spans: Span[], url: string, begin: number, at: number): void {
  const colon = begin + url.slice(begin, at).indexOf(':');
  if (colon < begin) spans.push([begin, at]);
  else spans.push([begin, colon], [colon + 1, at]);
}

/**
 * Credentials end at the last `@` of the authority, as in the URL Standard. Where that leaves no
 * believable host, as in `postgres://u:p#w@db/x`, they end at the last `@` of all.
 *
 * `isAlone` says that `url` is known to be one URL, and was not cut from other text.
 */
export function findCredentials(url: string, isAlone: boolean): Span[] {
  const spans: Span[] = [];
  const lastAt = url.lastIndexOf('@');
  if (lastAt < 0) return spans;
  const lastColon = url.lastIndexOf(':', lastAt);
  const strayAt = lastStrayAt(url);
  const bare = isAlone && BARE_CREDENTIALS.exec(url);
  if (bare) addCredentials(spans, url, bare[1].length, bare[0].length - 1);

  const firstParam = url.search(/[?&#]|$/);
  const start = isAlone ? START_ALONE : START_IN_TEXT;
  start.lastIndex = 0;
  for (let match; (match = start.exec(url));) {
    const begin = start.lastIndex;
    if (begin > lastAt) break;
    HOST_THEN_PARAM.lastIndex = HOST_THEN_TEXT.lastIndex = AUTHORITY.lastIndex = begin;
    if (begin > firstParam && HOST_THEN_PARAM.test(url)) continue;
    if (!isAlone && HOST_THEN_TEXT.test(url)) continue;
    const authority = AUTHORITY.exec(url)![0];
    const end = begin + authority.length;
    const at = begin + authority.lastIndexOf('@');
    const isFile = /file$/i.test(url.slice(Math.max(match.index - 4, 0), match.index));
    if (lastAt > end && lastColon >= begin && end > begin && !isFile) {
      const host = judgeHost(url.slice(at + 1, end));
      if (host === Host.Invalid || (host === Host.Doubtful && strayAt > end)) {
        addCredentials(spans, url, begin, lastAt);
        break;
      }
    }
    if (at >= begin) addCredentials(spans, url, begin, at);
    // The authority may end in the scheme of the next URL, whose colon has to be seen again.
    start.lastIndex = Math.max(begin, end - 1);
  }
  return spans;
}
