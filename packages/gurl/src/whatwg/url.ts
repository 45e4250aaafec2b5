// https://url.spec.whatwg.org/#url-class
import type { URLError } from '@gurl/util';
import { GURL } from '../gurl';
import { INSPECT } from '../inspect';
import { link, URLSearchParams } from './search-params';
import * as setters from './setters';
import { splice } from './splice';
import { defineInterface, requireArguments, toUSVString } from './webidl';

/** The TypeError that `new URL` and the `href` setter throw. */
export interface InvalidURLError extends TypeError {
  /** As in Node. */
  code: 'ERR_INVALID_URL';
  input: string;
  /** Why the URL is invalid. */
  cause: URLError;
}

/** Anything that can be made a string, such as another URL object. */
type Stringable = string | { toString(): string };

// The engine replaces lone surrogates itself, so a string need not be searched for them first.
function asText(value: Stringable, name: string): string {
  return typeof value === 'string' ? value : toUSVString(value, name);
}

function read(url: Stringable, base: Stringable | undefined): GURL {
  return new GURL(asText(url, 'url'), base === undefined ? base : asText(base, 'base'));
}

function readOrThrow(url: Stringable, base?: Stringable): GURL {
  const input = asText(url, 'url');
  const result = read(input, base);
  if (!result.error) return result;
  const error = new TypeError(`Invalid URL: ${result.error.message}`);
  throw Object.assign(error, { code: 'ERR_INVALID_URL', input, cause: result.error });
}

/** What `URL.parse` has read already, for the constructor to take. */
let alreadyRead: GURL | null = null;

export class URL {
  #stored: GURL;
  #searchParams: URLSearchParams | null = null;
  #searchParamsChanged = false;

  static {
    defineInterface(this.prototype, 'URL');
  }

  constructor(url: Stringable, base: Stringable | undefined = undefined) {
    requireArguments(arguments.length, 'url');
    this.#stored = alreadyRead ?? readOrThrow(url, base);
    alreadyRead = null;
  }

  static parse(url: Stringable, base: Stringable | undefined = undefined): URL | null {
    requireArguments(arguments.length, 'url');
    const result = read(url, base);
    if (!result.isValid) return null;
    alreadyRead = result;
    return new URL('');
  }

  static canParse(url: Stringable, base: Stringable | undefined = undefined): boolean {
    requireArguments(arguments.length, 'url');
    return read(url, base).isValid;
  }

  /** Edits of `searchParams` are written when the URL is next read, so a run of them stays linear. */
  get #url(): GURL {
    if (this.#searchParamsChanged) {
      this.#stored = splice(this.#stored, { query: link.serialize(this.#searchParams!) || null });
      this.#searchParamsChanged = false;
    }
    return this.#stored;
  }

  #set(setter: setters.Setter, value: string, name: string): void {
    const text = toUSVString(value, name);
    this.#stored = splice(this.#url, setter(this.#url, text));
  }

  #loadSearchParams(): void {
    if (this.#searchParams) link.load(this.#searchParams, this.#stored.query);
    this.#searchParamsChanged = false;
  }

  get href(): string {
    return this.#url.spec;
  }

  set href(value: string) {
    this.#stored = readOrThrow(value);
    this.#loadSearchParams();
  }

  get origin(): string {
    return this.#url.origin.toString();
  }

  get protocol(): string {
    return `${this.#url.scheme}:`;
  }

  set protocol(value: string) {
    this.#set(setters.setProtocol, value, 'protocol');
  }

  get username(): string {
    return this.#url.username;
  }

  set username(value: string) {
    this.#set(setters.setUsername, value, 'username');
  }

  get password(): string {
    return this.#url.password;
  }

  set password(value: string) {
    this.#set(setters.setPassword, value, 'password');
  }

  get host(): string {
    const { host, port } = this.#url;
    return port === '' ? host : `${host}:${port}`;
  }

  set host(value: string) {
    this.#set(setters.setHost, value, 'host');
  }

  get hostname(): string {
    return this.#url.host;
  }

  set hostname(value: string) {
    this.#set(setters.setHostname, value, 'hostname');
  }

  get port(): string {
    return this.#url.port;
  }

  set port(value: string) {
    this.#set(setters.setPort, value, 'port');
  }

  get pathname(): string {
    return this.#url.path;
  }

  set pathname(value: string) {
    this.#set(setters.setPathname, value, 'pathname');
  }

  get search(): string {
    const { query } = this.#url;
    return query && `?${query}`;
  }

  set search(value: string) {
    this.#set(setters.setSearch, value, 'search');
    this.#loadSearchParams();
  }

  get searchParams(): URLSearchParams {
    if (!this.#searchParams) {
      this.#searchParams = new URLSearchParams();
      link.watch(this.#searchParams, () => (this.#searchParamsChanged = true));
      this.#loadSearchParams();
    }
    return this.#searchParams;
  }

  get hash(): string {
    const { ref } = this.#url;
    return ref && `#${ref}`;
  }

  set hash(value: string) {
    this.#set(setters.setHash, value, 'hash');
  }

  toString(): string {
    return this.#url.spec;
  }

  toJSON(): string {
    return this.#url.spec;
  }

  /** @internal */
  [INSPECT](): string {
    return `URL(${this.#url.spec})`;
  }
}
