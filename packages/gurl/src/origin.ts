import { INSPECT } from './inspect';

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
    isDefault = true,
  ) {
    this.scheme = scheme;
    this.host = host;
    this.port = port;
    this.opaque = scheme === '';
    this.#serialized = this.opaque ? 'null' : `${scheme}://${host}${isDefault ? '' : `:${port}`}`;
    Object.freeze(this);
  }

  isSameOriginWith(other: Origin): boolean {
    if (typeof other?.opaque !== 'boolean') throw new TypeError('other must be an Origin');
    if (this.opaque) return this === other;
    return this.scheme === other.scheme && this.host === other.host && this.port === other.port;
  }

  /** `https://example.com:8443`, or `null` as text when opaque. */
  toString(): string {
    return this.#serialized;
  }

  toJSON(): string {
    return this.#serialized;
  }

  /** @internal */
  [INSPECT](): string {
    return `Origin(${this.#serialized})`;
  }
}
