import { domainToUnicode } from '@gurl/canon';
import type { Parsed, URLText } from '@gurl/parse';
import {
  defaultSchemes,
  domainIs,
  hostIsIPAddress,
  URLBuffer,
  type Replacements,
  type SchemeRegistry,
  type URLError,
  type URLOptions,
} from '@gurl/util';
import { checkString, checkText, isPlainObject } from './arguments';
import { INSPECT } from './inspect';
import { Origin } from './origin';
import { readPairs, readValues, withoutNames, withValue } from './query';

export interface GURLOptions extends URLOptions {
  /** What a relative input is resolved against. A GURL also lends its options, as defaults. */
  base?: string | GURL;
}

// Results pass through this on their way into a GURL, so that the GURL is the only allocation. It is
// filled last and read at once, so a converter that makes GURLs of its own cannot disturb it.
const buffer = /* @__PURE__ */ new URLBuffer();

/** Given as the input, it makes the constructor take what `buffer` holds. */
const FROM_BUFFER = /* @__PURE__ */ new Uint8Array(0);

/** Wraps a URL that is canonical already and whose offsets `fill` supplies. */
export function adopt(fill: (buffer: URLBuffer) => void): GURL {
  fill(buffer);
  return new GURL(FROM_BUFFER);
}

/**
 * An immutable URL in canonical form. It never throws on any text: check `isValid`, and `error`
 * says what is wrong. The options that it is made with also apply to every GURL derived from it.
 */
export class GURL {
  // The offsets are those of URLLayout in @gurl/canon, which has a diagram.
  readonly #spec: string;
  readonly #error: URLError | null;
  readonly #options: URLOptions | undefined;
  readonly #schemeEnd: number;
  readonly #hostBegin: number;
  readonly #hostEnd: number;
  readonly #pathBegin: number;
  readonly #pathEnd: number;
  readonly #queryEnd: number;

  constructor(input: URLText, baseOrOptions?: string | GURL | GURLOptions) {
    let options: URLOptions | undefined;
    if (input === FROM_BUFFER) options = baseOrOptions as URLOptions | undefined;
    else if (baseOrOptions === undefined) buffer.canonicalize(input);
    else options = GURL.#readWith(input, baseOrOptions);

    this.#spec = buffer.spec;
    this.#error = buffer.error && Object.freeze(buffer.error);
    this.#options = options;
    this.#schemeEnd = buffer.schemeEnd;
    this.#hostBegin = buffer.hostBegin;
    this.#hostEnd = buffer.hostEnd;
    this.#pathBegin = buffer.pathBegin;
    this.#pathEnd = buffer.pathEnd;
    this.#queryEnd = buffer.queryEnd;
  }

  /** Fills the buffer, and returns the options to keep. */
  static #readWith(input: URLText, second: string | GURL | GURLOptions): URLOptions | undefined {
    checkText(input, 'input');
    if (typeof second === 'string') {
      buffer.resolveRelative(buffer.canonicalize(second), input);
      return undefined;
    }
    if (second instanceof GURL) {
      buffer.resolveRelative(second.#load(), input, second.#options);
      return second.#options;
    }
    // Bytes or another URL object would pass for options that have no base.
    if (!isPlainObject(second) || 'href' in second || 'spec' in second) {
      throw new TypeError('baseOrOptions must be a string, a GURL or options');
    }

    const { base, ...own } = second;
    if (base === undefined) {
      buffer.canonicalize(input, own);
      return own;
    }
    if (typeof base === 'string') {
      buffer.resolveRelative(buffer.canonicalize(base, own), input, own);
      return own;
    }
    if (!(base instanceof GURL)) throw new TypeError('options.base must be a string or a GURL');
    const options = { ...base.#options, ...own };
    // Other schemes may read the base differently.
    if (base.isValid && options.schemes !== base.#options?.schemes) {
      buffer.canonicalize(base.#spec, options);
    } else {
      base.#load();
    }
    buffer.resolveRelative(buffer, input, options);
    return options;
  }

  /** Builds a URL from parts alone, by the rules of `replace`. */
  static fromParts(parts: Replacements, options?: URLOptions): GURL {
    if (!isPlainObject(parts)) throw new TypeError('parts must be a plain object');
    if (options !== undefined && (!isPlainObject(options) || 'base' in options)) {
      throw new TypeError('options must be a plain object with no base');
    }
    return new GURL('', options).replace(parts);
  }

  #load(into: URLBuffer = buffer): URLBuffer {
    into.spec = this.#spec;
    into.error = this.#error;
    into.schemeEnd = this.#schemeEnd;
    into.hostBegin = this.#hostBegin;
    into.hostEnd = this.#hostEnd;
    into.pathBegin = this.#pathBegin;
    into.pathEnd = this.#pathEnd;
    into.queryEnd = this.#queryEnd;
    return into;
  }

  get #schemes(): SchemeRegistry {
    return this.#options?.schemes ?? defaultSchemes;
  }

  #credential(name: 'username' | 'password'): string {
    if (!this.hasUsername) return '';
    const { begin, len } = this.parsed[name];
    return len < 0 ? '' : this.#spec.slice(begin, begin + len);
  }

  get isValid(): boolean {
    return this.#error === null;
  }

  /** The canonical URL; `''` when invalid, so that a broken URL is not used by accident. */
  get spec(): string {
    return this.#error === null ? this.#spec : '';
  }

  /** The canonical URL, or the readable form of an invalid one. For messages, not for requests. */
  get possiblyInvalidSpec(): string {
    return this.#spec;
  }

  get error(): URLError | null {
    return this.#error;
  }

  /** Where the parts are in `possiblyInvalidSpec`. */
  get parsed(): Parsed {
    return this.#load().parsed;
  }

  get scheme(): string {
    return this.hasScheme ? this.#spec.slice(0, this.#schemeEnd) : '';
  }

  get username(): string {
    return this.#credential('username');
  }

  get password(): string {
    return this.#credential('password');
  }

  /** Without the port. An IPv6 address has its brackets. */
  get host(): string {
    return this.#spec.slice(this.#hostBegin, this.#hostEnd);
  }

  /** `''` for the scheme's default port; see `effectivePort`. */
  get port(): string {
    return this.hasPort ? this.#spec.slice(this.#hostEnd + 1, this.#pathBegin) : '';
  }

  get path(): string {
    return this.#spec.slice(this.#pathBegin, this.#pathEnd);
  }

  get query(): string {
    return this.#spec.slice(this.#pathEnd + 1, this.#queryEnd);
  }

  /** The fragment. */
  get ref(): string {
    return this.#spec.slice(this.#queryEnd + 1);
  }

  get hasScheme(): boolean {
    return this.#schemeEnd >= 0;
  }

  get hasUsername(): boolean {
    return this.#hostBegin > this.#schemeEnd + '://'.length;
  }

  get hasPassword(): boolean {
    return this.password !== '';
  }

  get hasHost(): boolean {
    return this.#hostBegin >= 0;
  }

  get hasPort(): boolean {
    return this.hasHost && this.#hostEnd < this.#pathBegin;
  }

  get hasPath(): boolean {
    return this.#pathBegin < this.#pathEnd;
  }

  get hasQuery(): boolean {
    return this.#pathEnd < this.#queryEnd;
  }

  get hasRef(): boolean {
    return this.#queryEnd < this.#spec.length;
  }

  /** The port or else the scheme's default; `null` when there is neither or the URL is invalid. */
  get effectivePort(): number | null {
    if (!this.isValid) return null;
    return this.hasPort ? Number(this.port) : this.#schemes.defaultPort(this.scheme);
  }

  /** What follows `scheme:` and `//`, up to the ref. A `javascript:` URL keeps its `#…`. */
  get content(): string {
    const begin = this.#schemeEnd + (this.hasHost ? '://' : ':').length;
    return this.spec.slice(begin, this.scheme === 'javascript' ? undefined : this.#queryEnd);
  }

  /** The path and query, as an HTTP request line has them; `''` when invalid. */
  get pathForRequest(): string {
    return this.spec.slice(this.#pathBegin, this.#queryEnd);
  }

  /** The last path segment without its `;parameters`, still percent-encoded. */
  get fileName(): string {
    const { path } = this;
    // In a canonical path, a backslash is data; and an opaque path has no segments.
    return path.startsWith('/') ? path.slice(path.lastIndexOf('/') + 1).split(';', 1)[0] : '';
  }

  /** The host with its `xn--` labels decoded. It does not screen for look-alike characters. */
  get unicodeHost(): string {
    return this.isStandard ? domainToUnicode(this.host, this.#options) : this.host;
  }

  get hostIsIPAddress(): boolean {
    // Under another scheme the host is kept as written, and `git://123` names no address.
    return (
      this.isValid && /^(?:\[|\d+\.\d+\.\d+\.\d+$)/.test(this.host) && hostIsIPAddress(this.host)
    );
  }

  /** Whether the scheme is in the registry, as `http`, `https`, `ws`, `wss`, `ftp` and `file` are. */
  get isStandard(): boolean {
    return this.#schemes.isStandard(this.scheme);
  }

  get origin(): Origin {
    const { scheme } = this;
    if (this.isValid && this.isStandard && scheme !== 'file') {
      return new Origin(scheme, this.host, this.effectivePort, !this.hasPort);
    }
    const inner = this.isValid && scheme === 'blob' ? new GURL(this.path) : null;
    return inner?.schemeIs('http') || inner?.schemeIs('https') ? inner.origin : new Origin();
  }

  /** The URL that a link on this page leads to. */
  resolve(reference: URLText): GURL {
    buffer.resolveRelative(this.#load(), reference, this.#options);
    return new GURL(FROM_BUFFER, this.#options);
  }

  /**
   * A URL with some parts replaced, or removed by `null`. A delimiter in a value is escaped, or
   * refused where it cannot be; an edit that cannot be made whole gives an invalid GURL. An invalid
   * URL stays invalid.
   */
  replace(replacements: Replacements): GURL {
    // Not the shared buffer: a getter on `replacements` could make a GURL while this one is read.
    buffer.replaceComponents(this.#load(new URLBuffer()), replacements, this.#options);
    return new GURL(FROM_BUFFER, this.#options);
  }

  /** The decoded value of the first parameter of that name; `''` if it has none, `null` if absent. */
  getParam(name: string): string | null {
    checkString(name, 'name');
    return readValues(this.query, name)[0] ?? null;
  }

  /** The decoded values of every parameter of that name. */
  getParams(name: string): string[];
  /** Every parameter as a decoded name and value. */
  getParams(): [name: string, value: string][];
  getParams(name?: string): string[] | [string, string][] {
    if (name === undefined) return readPairs(this.query);
    checkString(name, 'name');
    return readValues(this.query, name);
  }

  /** Sets a parameter in place of those of that name, or else at the end. */
  withParam(name: string, value: string): GURL {
    checkString(name, 'name');
    checkString(value, 'value');
    return this.replace({ query: withValue(this.query, name, value) });
  }

  /** Removes the parameters of these names, and the `?` with the last parameter. */
  withoutParams(...names: string[]): GURL {
    for (const name of names) checkString(name, 'each of names');
    const query = withoutNames(this.query, names);
    return query === this.query ? this : this.replace({ query });
  }

  equals(other: GURL): boolean {
    return this.compare(other) === 0;
  }

  equalsIgnoringRef(other: GURL): boolean {
    checkOther(other);
    return (
      this.isValid === other.isValid &&
      this.#spec.slice(0, this.#queryEnd) === other.#spec.slice(0, other.#queryEnd)
    );
  }

  /** -1, 0 or 1, for sorting by `possiblyInvalidSpec`. An invalid URL never equals a valid one. */
  compare(other: GURL): number {
    checkOther(other);
    if (this.#spec === other.#spec) return Number(this.isValid) - Number(other.isValid);
    return this.#spec < other.#spec ? -1 : 1;
  }

  /** Takes the scheme without its colon, in any case. */
  schemeIs(scheme: string): boolean {
    checkString(scheme, 'scheme');
    return this.scheme === scheme.toLowerCase();
  }

  /** Whether the URL is valid and its host is `domain` or lies under it. */
  domainIs(domain: string): boolean {
    return domainIs(this.host, domain) && this.isValid;
  }

  toString(): string {
    return this.spec;
  }

  toJSON(): string {
    return this.spec;
  }

  /** @internal */
  [INSPECT](): string {
    return this.#error
      ? `GURL(${this.#spec}; invalid: ${this.#error.message})`
      : `GURL(${this.#spec})`;
  }
}

function checkOther(other: GURL): void {
  if (!(other instanceof GURL)) throw new TypeError('other must be a GURL');
}
