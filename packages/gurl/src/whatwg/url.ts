// https://url.spec.whatwg.org/#url-class
import { detach } from '@gurl/common';
import { URLBuffer, type URLError } from '@gurl/util';
import { isAbsolute, tryAbsolute } from '../absolute';
import { INSPECT } from '../inspect';
import { serializedOriginOf } from '../origin';
import { hostOf, passwordOf, pathOf, portOf, queryOf, usernameOf } from '../parts';
import { ComparedHref } from './compared-href';
import { ParamList } from './param-list';
import { URLSearchParams } from './search-params';
import * as setters from './setters';
import { defineInterface, makeEnumerable, requireArgument, toText, VALUE } from './webidl';

/** The TypeError that `new URL` and the `href` setter throw. */
export interface InvalidURLError extends TypeError {
  /** As in Node. */
  code: 'ERR_INVALID_URL';
  /** The text that was refused. */
  input: string;
  /** Why the URL is invalid. */
  cause: URLError;
}

/** Anything that can be made a string, such as another URL object. */
type Stringable = string | { toString(): string };

function baseOf(base: Stringable | undefined): URLBuffer | null {
  if (base === undefined) return null;
  const text = toText(base, 'base');
  const buffer = new URLBuffer();
  return tryAbsolute(text, buffer) ? buffer : buffer.canonicalize(text);
}

/** The result never keeps alive a larger string that the input was cut from. */
function tryRead(input: string, base: URLBuffer | null, into: URLBuffer): boolean {
  if (base !== null) return into.tryRead(input, base);
  if (!tryAbsolute(input, into)) return false;
  if (into.spec === input) into.spec = detach(input);
  return true;
}

function throwInvalid(input: string, base: URLBuffer | null): never {
  const buffer = new URLBuffer();
  const { error } = base ? buffer.resolveRelative(base, input) : buffer.canonicalize(input);
  const thrown = new TypeError(`Invalid URL: ${error!.message}`) as InvalidURLError;
  thrown.code = 'ERR_INVALID_URL';
  thrown.input = input;
  thrown.cause = Object.freeze(error!);
  throw thrown;
}

function read(input: string, base: URLBuffer | null): URLBuffer {
  const buffer = new URLBuffer();
  return tryRead(input, base, buffer) ? buffer : throwInvalid(input, base);
}

/** How `URL.parse` hands the constructor a URL that it has read. No caller can make one. */
class ReadURL {
  readonly buffer = new URLBuffer();
}

/**
 * A drop-in for the built-in `URL` that behaves the same on every runtime. Unlike a GURL, it can be
 * changed, and it throws on invalid text. Its setters, except `href`, ignore a bad value.
 *
 * @example
 * const url = new URL('https://example.com/a');
 * url.searchParams.set('q', 'b c');
 * url.href; // → 'https://example.com/a?q=b+c'
 */
export class URL {
  readonly #buffer: URLBuffer;
  #params: { list: ParamList; searchParams: URLSearchParams } | null = null;
  #hasUnwrittenEdits = false;

  /** @internal */
  declare [VALUE]: ComparedHref;

  /**
   * Reads an absolute URL, or a link against `base`. Throws an `InvalidURLError` if it is invalid.
   *
   * @example
   * new URL('../c', 'https://example.com/a/b').href; // → 'https://example.com/c'
   * new URL('example.com'); // throws TypeError
   */
  constructor(url: Stringable, base: Stringable | undefined = undefined) {
    requireArgument(arguments.length, 0, 'url');
    this.#buffer = url instanceof ReadURL ? url.buffer : read(toText(url, 'url'), baseOf(base));
    this[VALUE] = new ComparedHref(this.#buffer.spec);
  }

  /**
   * Reads a URL as the constructor does, but gives `null` for an invalid one.
   *
   * @example
   * URL.parse('/a', 'https://example.com')?.href; // → 'https://example.com/a'
   * URL.parse('/a'); // → null
   */
  static parse(url: Stringable, base: Stringable | undefined = undefined): URL | null {
    requireArgument(arguments.length, 0, 'url');
    const result = new ReadURL();
    return tryRead(toText(url, 'url'), baseOf(base), result.buffer) ? new URL(result) : null;
  }

  /**
   * Whether the constructor would accept these arguments.
   *
   * @example
   * URL.canParse('example.com'); // → false
   */
  static canParse(url: Stringable, base: Stringable | undefined = undefined): boolean {
    requireArgument(arguments.length, 0, 'url');
    const input = toText(url, 'url');
    const buffer = baseOf(base);
    return buffer ? buffer.tryRead(input, buffer) : isAbsolute(input);
  }

  /** Edits of `searchParams` are written when the URL is next read, so a run of them stays linear. */
  get #url(): URLBuffer {
    if (this.#hasUnwrittenEdits) {
      this.#buffer.spliceUnchecked('query', this.#params!.list.toString() || null);
      this.#hasUnwrittenEdits = false;
    }
    return this.#buffer;
  }

  #set(setter: setters.Setter, value: string, name: string): void {
    // Converting the value can run code that edits this URL, so it comes before reading the URL.
    const text = toText(value, name);
    setter(this.#url, text);
    this[VALUE].update(this.#buffer.spec);
  }

  #loadParams(): void {
    this.#params?.list.reload(queryOf(this.#buffer));
    this.#hasUnwrittenEdits = false;
  }

  #shareParams(): { list: ParamList; searchParams: URLSearchParams } {
    const list = new ParamList();
    list.load(queryOf(this.#buffer));
    list.onEdit = () => {
      this.#hasUnwrittenEdits = true;
      // A frozen URL can still be edited, and plain assignment would throw.
      if (!this[VALUE].isLive) Reflect.set(this, VALUE, new ComparedHref(this));
    };
    return { list, searchParams: new URLSearchParams(list as never) };
  }

  /** The whole URL in canonical form. Setting it to an invalid URL throws an `InvalidURLError`. */
  get href(): string {
    return this.#url.spec;
  }

  set href(value: string) {
    const buffer = this.#buffer;
    const input = toText(value, 'href');
    if (!tryRead(input, null, buffer)) throwInvalid(input, null);
    this[VALUE].update(buffer.spec);
    this.#loadParams();
  }

  /** The origin, such as `https://example.com:8443`, or the text `null` when it is opaque. */
  get origin(): string {
    return serializedOriginOf(this.#url);
  }

  /** The scheme with its colon, such as `https:`. */
  get protocol(): string {
    const { spec, schemeEnd } = this.#buffer;
    return spec.slice(0, schemeEnd + 1);
  }

  set protocol(value: string) {
    this.#set(setters.setProtocol, value, 'protocol');
  }

  /** The username, still percent-encoded, or `''` for none. */
  get username(): string {
    return usernameOf(this.#buffer);
  }

  set username(value: string) {
    this.#set(setters.setUsername, value, 'username');
  }

  /** The password, still percent-encoded, or `''` for none. */
  get password(): string {
    return passwordOf(this.#buffer);
  }

  set password(value: string) {
    this.#set(setters.setPassword, value, 'password');
  }

  /** The host with any port, such as `example.com:8443`. */
  get host(): string {
    const { spec, hostBegin, pathBegin } = this.#buffer;
    return hostBegin < 0 ? '' : spec.slice(hostBegin, pathBegin);
  }

  set host(value: string) {
    this.#set(setters.setHost, value, 'host');
  }

  /** The host without the port. An IPv6 address has its brackets. */
  get hostname(): string {
    return hostOf(this.#buffer);
  }

  set hostname(value: string) {
    this.#set(setters.setHostname, value, 'hostname');
  }

  /** The port, or `''` when there is none or it is the scheme's default. */
  get port(): string {
    return portOf(this.#buffer);
  }

  set port(value: string) {
    this.#set(setters.setPort, value, 'port');
  }

  /** The path, still percent-encoded. */
  get pathname(): string {
    return pathOf(this.#buffer);
  }

  set pathname(value: string) {
    this.#set(setters.setPathname, value, 'pathname');
  }

  /** The query with its `?`, or `''` when it is absent or empty. */
  get search(): string {
    const { spec, pathEnd, queryEnd } = this.#url;
    return queryEnd > pathEnd + 1 ? spec.slice(pathEnd, queryEnd) : '';
  }

  set search(value: string) {
    this.#set(setters.setSearch, value, 'search');
    this.#loadParams();
  }

  /** The query's decoded parameters. Editing them changes this URL. */
  get searchParams(): URLSearchParams {
    return (this.#params ??= this.#shareParams()).searchParams;
  }

  /** The fragment with its `#`, or `''` when it is absent or empty. */
  get hash(): string {
    const { spec, queryEnd } = this.#buffer;
    return spec.length > queryEnd + 1 ? spec.slice(queryEnd) : '';
  }

  set hash(value: string) {
    this.#set(setters.setHash, value, 'hash');
  }

  /** Gives `href`. */
  toString(): string {
    return this.#url.spec;
  }

  /** Gives `href`, so that `JSON.stringify` writes the URL as a string. */
  toJSON(): string {
    return this.#url.spec;
  }

  /** @internal */
  [INSPECT](): string {
    return `URL(${this.#url.spec})`;
  }
}

defineInterface(URL.prototype, 'URL');
makeEnumerable(URL, ['parse', 'canParse']);
