import type { URLLayout } from '@gurl/canon';
import { checkArgument, specialRulesOf } from '@gurl/common';
import { URLBuffer, type SchemeRegistry } from '@gurl/util';
import { INSPECT } from './inspect';
import { hasCredentials, hasPort, hostOf, pathOf, portOf, schemeOf } from './parts';

/** Who a URL belongs to, for security decisions: https://url.spec.whatwg.org/#origin */
export class Origin {
  /** `''` when opaque. */
  declare readonly scheme: string;
  /** `''` when opaque. */
  declare readonly host: string;
  /** The URL's port or else its scheme's default; `null` when there is neither. */
  declare readonly port: number | null;
  /** An opaque origin, such as that of a `data:`, `file:` or invalid URL, matches only this same object. */
  declare readonly opaque: boolean;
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

/** The `http:` or `https:` URL inside a valid `blob:` URL; else `null`. */
function insideBlob(url: URLLayout): URLLayout | null {
  if (schemeOf(url) !== 'blob') return null;
  const inner = new URLBuffer();
  return inner.tryRead(pathOf(url)) && /^https?:/.test(inner.spec) ? inner : null;
}

function serialize(source: URLLayout): string {
  const { spec, schemeEnd, hostBegin, pathBegin } = source;
  if (!hasCredentials(source)) return spec.slice(0, pathBegin);
  return spec.slice(0, schemeEnd + '://'.length) + spec.slice(hostBegin, pathBegin);
}

export function serializedOriginOf(url: URLLayout): string {
  const source = specialRulesOf(url.spec)?.kind === 'standard' ? url : insideBlob(url);
  return source ? serialize(source) : 'null';
}

export function effectivePortOf(url: URLLayout, schemes?: SchemeRegistry): number | null {
  if (hasPort(url)) return Number(portOf(url));
  if (schemes) return schemes.defaultPort(schemeOf(url));
  return specialRulesOf(url.spec)?.defaultPort ?? null;
}

function tupleOrigin(url: URLLayout, scheme: string, defaultPort: number | null): Origin {
  const port = hasPort(url) ? Number(portOf(url)) : defaultPort;
  return new Origin(scheme, hostOf(url), port, serialize(url));
}

function originInRegistry(url: URLLayout, schemes: SchemeRegistry): Origin {
  const scheme = schemeOf(url);
  const source = scheme !== 'file' && schemes.isStandard(scheme) ? url : insideBlob(url);
  if (!source) return new Origin();
  return tupleOrigin(source, schemeOf(source), effectivePortOf(source, schemes));
}

export function originOf(url: URLLayout, schemes?: SchemeRegistry): Origin {
  if (schemes) return originInRegistry(url, schemes);
  const rules = specialRulesOf(url.spec);
  if (rules?.kind === 'standard') return tupleOrigin(url, rules.name, rules.defaultPort);
  const inner = insideBlob(url);
  return inner ? originOf(inner) : new Origin();
}
