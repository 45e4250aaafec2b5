// The Standard's setters: https://url.spec.whatwg.org/#urlutils-members. Each returns the canonical
// parts to change. Unlike GURL's edits, they cut a value at a delimiter and ignore a bad one.
import {
  canonicalizeHost,
  canonicalizeOpaqueHost,
  canonicalizePath,
  canonicalizePort,
  canonicalizeQuery,
  canonicalizeRef,
  canonicalizeScheme,
  percentEncode,
  removeURLWhitespace,
  StringCanonOutput,
  type CanonOutput,
  type ComponentResult,
  type URLKind,
} from '@gurl/canon';
import { parseAuthority, type Component, type Tokens } from '@gurl/parse';
import { defaultSchemes } from '@gurl/util';
import type { GURL } from '../gurl';

type Changes = Partial<Tokens>;
export type Setter = (url: GURL, value: string) => Changes;

/** The canonical form of `text`, or `null` when it is invalid. */
function canonical(
  text: string,
  canonicalize: (text: string, all: Component, output: CanonOutput) => ComponentResult,
): string | null {
  const output = new StringCanonOutput();
  return canonicalize(text, { begin: 0, len: text.length }, output).valid ? String(output) : null;
}

function kindOf(url: GURL): URLKind {
  if (url.isStandard) return url.scheme === 'file' ? 'file' : 'standard';
  return url.hasHost || url.path.startsWith('/') ? 'hierarchical' : 'opaque';
}

function canHaveCredentialsOrPort(url: GURL): boolean {
  return url.host !== '' && url.scheme !== 'file';
}

/** The digits that `value` starts with, as the port. */
function leadingPort(url: GURL, value: string): Changes {
  const digits = /^\d+/.exec(value)?.[0];
  if (!digits) return {};
  const port = canonical(digits, (text, all, output) =>
    canonicalizePort(text, all, defaultSchemes.defaultPort(url.scheme), output),
  );
  return port === null ? {} : { port: port || null };
}

function hostChanges(url: GURL, value: string, takesPort: boolean): Changes {
  const kind = kindOf(url);
  const [authority] = removeURLWhitespace(value).split(url.isStandard ? /[/\\?#]/ : /[/?#]/, 1);
  if (kind === 'opaque') return {};
  if (kind === 'file') {
    const host = authority && canonical(authority, canonicalizeHost);
    return host === null ? {} : { host: host === 'localhost' ? '' : host };
  }

  // There are no credentials here: an `@` spoils the host, or else ends the port.
  const { host: hostRange, port } = parseAuthority(authority.split('@').join('^'));
  const hasColon = port.len >= 0;
  if (hasColon && !takesPort) return {};
  if (hostRange.len === 0 && (hasColon || url.hasUsername || url.hasPort)) return {};
  const host = canonical(
    authority.slice(0, hostRange.len),
    kind === 'standard' ? canonicalizeHost : canonicalizeOpaqueHost,
  );
  return host === null ? {} : { host, ...leadingPort(url, authority.slice(hostRange.len + 1)) };
}

export const setProtocol: Setter = (url, value) => {
  const scheme = canonical(removeURLWhitespace(value).split(':', 1)[0], canonicalizeScheme);
  if (scheme === null || defaultSchemes.isStandard(scheme) !== url.isStandard) return {};
  if (scheme === 'file' && (url.hasUsername || url.hasPort)) return {};
  if (url.scheme === 'file' && url.host === '') return {};
  const becomesDefault = url.hasPort && Number(url.port) === defaultSchemes.defaultPort(scheme);
  return becomesDefault ? { scheme, port: null } : { scheme };
};

export const setUsername: Setter = (url, value) =>
  canHaveCredentialsOrPort(url) ? { username: percentEncode(value, 'userinfo') } : {};

export const setPassword: Setter = (url, value) =>
  canHaveCredentialsOrPort(url) ? { password: percentEncode(value, 'userinfo') } : {};

export const setHost: Setter = (url, value) => hostChanges(url, value, true);

export const setHostname: Setter = (url, value) => hostChanges(url, value, false);

export const setPort: Setter = (url, value) => {
  if (!canHaveCredentialsOrPort(url)) return {};
  return value === '' ? { port: null } : leadingPort(url, removeURLWhitespace(value));
};

export const setPathname: Setter = (url, value) => {
  const kind = kindOf(url);
  if (kind === 'opaque') return {};
  const path = canonical(removeURLWhitespace(value), (text, all, output) =>
    canonicalizePath(text, all, kind, output),
  );
  return { path: path || (url.hasHost ? null : '/') };
};

export const setSearch: Setter = (url, value) => {
  if (value === '') return { query: null };
  const query = canonical(removeURLWhitespace(value.replace(/^\?/, '')), (text, all, output) =>
    canonicalizeQuery(text, all, kindOf(url), output),
  );
  return { query };
};

export const setHash: Setter = (_, value) => ({
  ref:
    value === '' ? null : canonical(removeURLWhitespace(value.replace(/^#/, '')), canonicalizeRef),
});
