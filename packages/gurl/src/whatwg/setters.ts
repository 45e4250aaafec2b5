// The Standard's setters: https://url.spec.whatwg.org/#urlutils-members. Unlike GURL's edits, they
// cut a value at a delimiter, ignore a bad one, and never look at another part again:
// `http://localhost/C|` keeps its host and its `|` when its protocol is set to `file`.
import { canonicalizePart, removeURLWhitespace, type SchemeRules } from '@gurl/canon';
import { Char, defaultRulesOf, detach, isDigit, peek } from '@gurl/common';
import { parseAuthority, type Parsed } from '@gurl/parse';
import type { URLBuffer } from '@gurl/util';
import { hasCredentials, hasPort, portOf } from '../parts';

export type Setter = (url: URLBuffer, value: string) => void;

const isSpecial = ({ kind }: SchemeRules): boolean => kind === 'standard' || kind === 'file';

/** Sets the part if the text is valid for it, and says whether it was. */
function set(url: URLBuffer, part: keyof Parsed, text: string, rules: SchemeRules): boolean {
  const value = canonicalizePart(part, text, rules);
  if (value !== null) url.spliceUnchecked(part, detach(value));
  return value !== null;
}

function canHaveCredentialsOrPort(url: URLBuffer, { kind }: SchemeRules): boolean {
  return url.hostEnd > url.hostBegin && kind !== 'file';
}

/** Takes the digits that `value` starts with. */
function setLeadingPort(url: URLBuffer, value: string, rules: SchemeRules): void {
  let end = 0;
  while (isDigit(peek(value, end, value.length))) end++;
  if (end > 0) set(url, 'port', value.slice(0, end), rules);
}

function before(text: string, delimiter: RegExp): string {
  const index = text.search(delimiter);
  return index < 0 ? text : text.slice(0, index);
}

/** Here an `@` starts no host: it spoils this one, or ends the port. So nothing after it is parsed. */
function endOfHost(authority: string): number {
  if (!authority.includes(':')) return authority.length;
  const { host, port } = parseAuthority(before(authority, /@/));
  return port.len < 0 ? authority.length : host.len;
}

function setAuthority(url: URLBuffer, value: string, takesPort: boolean): void {
  const rules = defaultRulesOf(url.spec)!;
  if (rules.kind === 'opaque') return;
  const authority = before(removeURLWhitespace(value), isSpecial(rules) ? /[/\\?#]/ : /[/?#]/);
  const hostEnd = rules.kind === 'file' ? authority.length : endOfHost(authority);
  const hasColon = hostEnd < authority.length;
  if (hasColon && !takesPort) return;
  if (hostEnd === 0 && (hasColon || hasCredentials(url) || hasPort(url))) return;
  if (set(url, 'host', authority.slice(0, hostEnd), rules)) {
    setLeadingPort(url, authority.slice(hostEnd + 1), rules);
  }
}

function setCredential(url: URLBuffer, part: 'username' | 'password', value: string): void {
  const rules = defaultRulesOf(url.spec)!;
  if (canHaveCredentialsOrPort(url, rules)) set(url, part, value, rules);
}

function setQueryOrRef(
  url: URLBuffer,
  part: 'query' | 'ref',
  delimiter: Char,
  value: string,
): void {
  if (value === '') return void url.spliceUnchecked(part, null);
  const text = peek(value, 0, value.length) === delimiter ? value.slice(1) : value;
  set(url, part, removeURLWhitespace(text), defaultRulesOf(url.spec)!);
}

export const setProtocol: Setter = (url, value) => {
  const old = defaultRulesOf(url.spec)!;
  const scheme = canonicalizePart('scheme', before(removeURLWhitespace(value), /:/), old);
  if (scheme === null) return;
  const rules = defaultRulesOf(`${scheme}:`)!;
  if (isSpecial(rules) !== isSpecial(old)) return;
  if (rules.kind === 'file' && (hasCredentials(url) || hasPort(url))) return;
  if (old.kind === 'file' && url.hostEnd === url.hostBegin) return;
  url.spliceUnchecked('scheme', detach(scheme));
  if (hasPort(url) && Number(portOf(url)) === rules.defaultPort) url.spliceUnchecked('port', null);
};

export const setUsername: Setter = (url, value) => setCredential(url, 'username', value);

export const setPassword: Setter = (url, value) => setCredential(url, 'password', value);

export const setHost: Setter = (url, value) => setAuthority(url, value, true);

export const setHostname: Setter = (url, value) => setAuthority(url, value, false);

export const setPort: Setter = (url, value) => {
  const rules = defaultRulesOf(url.spec)!;
  if (!canHaveCredentialsOrPort(url, rules)) return;
  if (value === '') url.spliceUnchecked('port', null);
  else setLeadingPort(url, removeURLWhitespace(value), rules);
};

export const setPathname: Setter = (url, value) => {
  const rules = defaultRulesOf(url.spec)!;
  if (rules.kind === 'opaque') return;
  set(url, 'path', removeURLWhitespace(value) || (url.hostBegin < 0 ? '/' : ''), rules);
};

export const setSearch: Setter = (url, value) => setQueryOrRef(url, 'query', Char.Question, value);

export const setHash: Setter = (url, value) => setQueryOrRef(url, 'ref', Char.Hash, value);
