// Converts between the two ways of locating a canonical URL's parts: Parsed and plain offsets.
import type { URLError, URLLayout } from '@gurl/canon';
import type { Component, Parsed } from '@gurl/parse';

/** The outcome of canonicalizing. For an invalid URL `spec` is the readable output. */
export interface Outcome extends URLLayout {
  error: URLError | null;
}

export const ABSENT: Component = /* @__PURE__ */ Object.freeze({ begin: 0, len: -1 });

export const NO_PARTS: Readonly<Parsed> = {
  scheme: ABSENT,
  username: ABSENT,
  password: ABSENT,
  host: ABSENT,
  port: ABSENT,
  path: ABSENT,
  query: ABSENT,
  ref: ABSENT,
};

export function store(into: Outcome, spec: string, parsed: Parsed, error: URLError | null): void {
  const { scheme, host, path, query, ref } = parsed;
  into.spec = spec;
  into.error = error;
  into.schemeEnd = scheme.len;
  into.hostBegin = host.len < 0 ? -1 : host.begin;
  into.hostEnd = host.len < 0 ? -1 : host.begin + host.len;
  into.queryEnd = ref.len < 0 ? spec.length : ref.begin - 1;
  into.pathEnd = query.len < 0 ? into.queryEnd : query.begin - 1;
  into.pathBegin = path.len < 0 ? into.pathEnd : path.begin;
}

export function storeFailure(into: Outcome, error: URLError): void {
  store(into, '', NO_PARTS, error);
}

function range(isPresent: boolean, begin: number, end: number): Component {
  return isPresent ? { begin, len: end - begin } : ABSENT;
}

export function toParsed(layout: URLLayout): Parsed {
  const { spec, schemeEnd, hostBegin, hostEnd, pathBegin, pathEnd, queryEnd } = layout;
  const userBegin = schemeEnd + '://'.length;
  const at = hostBegin - 1;
  const hasCredentials = at > userBegin;
  const colon = hasCredentials ? spec.indexOf(':', userBegin) : -1;
  const hasPassword = colon >= 0 && colon < at;
  return {
    scheme: range(schemeEnd >= 0, 0, schemeEnd),
    username: range(hasCredentials, userBegin, hasPassword ? colon : at),
    password: range(hasPassword, colon + 1, at),
    host: range(hostBegin >= 0, hostBegin, hostEnd),
    port: range(hostBegin >= 0 && hostEnd < pathBegin, hostEnd + 1, pathBegin),
    path: range(pathBegin < pathEnd, pathBegin, pathEnd),
    query: range(pathEnd < queryEnd, pathEnd + 1, queryEnd),
    ref: range(queryEnd < spec.length, queryEnd + 1, spec.length),
  };
}

export function hasOpaquePath({ spec, hostBegin, pathBegin }: URLLayout): boolean {
  return hostBegin < 0 && !spec.startsWith('/', pathBegin);
}
