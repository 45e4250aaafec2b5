import type { URLLayout } from '@gurl/canon';
import { checkArgument, specialRulesOf } from '@gurl/common';
import { URLBuffer, type SchemeRegistry } from '@gurl/util';
import { INSPECT } from './inspect';
import { hasCredentials, hasPort, hostOf, pathOf, portOf, schemeOf } from './parts';

/** Who a URL belongs to, for security decisions: https://url.spec.whatwg.org/#origin */
export class Origin {
  /** `''` when opaque. */
  readonly scheme: string;
  /** `''` when opaque. */
  readonly host: string;
  /** The URL's port or else its scheme's default; `null` when there is neither. */
  readonly port: number | null;
  /** An opaque origin, such as that of a `data:`, `file:` or invalid URL, matches only this same object. */
  readonly opaque: boolean;
  readonly #serialized: string;

  /** @internal */
  constructor(
    scheme: string = '',
    host: string = '',
    port: number | null = null,
    serialized: string = 'null',
  ) {
    this.scheme = scheme;
    this.host = host;
    this.port = port;
    this.opaque = scheme === '';
    this.#serialized = serialized;
    Object.freeze(this);
  }

  /** Whether the scheme, host and port are the same. An opaque origin matches only itself. */
  isSameOriginWith(other: Origin): boolean {
    checkArgument(typeof other?.opaque === 'boolean', 'other', 'an Origin');
    if (this.opaque) return this === other;
    return this.scheme === other.scheme && this.host === other.host && this.port === other.port;
  }

  /** `https://example.com:8443`, or `null` as text when opaque. */
  toString(): string {
    return this.#serialized;
  }

  /** Gives the same text as `toString`. */
  toJSON(): string {
    return this.#serialized;
  }

  /** @internal */
  [INSPECT](): string {
    return `Origin(${this.#serialized})`;
  }
}

/** The valid URL that gives a valid URL its origin: itself, the one inside a `blob:`, or none. */
function sourceOfOrigin(url: URLLayout, schemes?: SchemeRegistry): URLLayout | null {
  const special = specialRulesOf(url.spec);
  const scheme = special?.name ?? schemeOf(url);
  if (scheme === 'file') return null;
  if (schemes ? schemes.isStandard(scheme) : special !== null) return url;
  if (scheme !== 'blob') return null;
  const inner = new URLBuffer();
  return inner.tryRead(pathOf(url)) && /^https?:/.test(inner.spec) ? inner : null;
}

function serialize(source: URLLayout): string {
  const { spec, schemeEnd, hostBegin, pathBegin } = source;
  if (!hasCredentials(source)) return spec.slice(0, pathBegin);
  return spec.slice(0, schemeEnd + '://'.length) + spec.slice(hostBegin, pathBegin);
}

export function serializedOriginOf(url: URLLayout): string {
  const source = sourceOfOrigin(url);
  return source ? serialize(source) : 'null';
}

export function effectivePortOf(url: URLLayout, schemes?: SchemeRegistry): number | null {
  if (hasPort(url)) return Number(portOf(url));
  if (schemes) return schemes.defaultPort(schemeOf(url));
  return specialRulesOf(url.spec)?.defaultPort ?? null;
}

export function originOf(url: URLLayout, schemes?: SchemeRegistry): Origin {
  const source = sourceOfOrigin(url, schemes);
  if (!source) return new Origin();
  return new Origin(
    schemeOf(source),
    hostOf(source),
    effectivePortOf(source, schemes),
    serialize(source),
  );
}
