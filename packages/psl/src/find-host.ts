// Finds the host in a URL, a bare host or an e-mail address, as a browser would.
import {
  canonicalizeHost,
  percentDecode,
  removeURLWhitespace,
  StringCanonOutput,
  type HostKind,
} from '@gurl/canon';
import {
  parseFileURL,
  parsePort,
  parseReference,
  parseStandardURL,
  PORT_INVALID,
  type Parsed,
} from '@gurl/parse';
import { wrongType } from './options';

/** A host, URL or e-mail address as text; a GURL, Origin or URL; or `null`, which has no host. */
export type HostInput = string | { readonly hostname: string } | { readonly host: string } | null;

/** A host as it is written, and whether the URL around it is sound. */
interface WrittenHost {
  text: string;
  inValidURL: boolean;
}

export interface FoundHost {
  /** Canonical, unless it is invalid. */
  host: string;
  kind: Exclude<HostKind, 'opaque'>;
}

const SCHEME = /^[a-z][a-z\d+.-]*:/i;
/** The schemes whose host follows any number of slashes or backslashes, or none. */
const SPECIAL_SCHEME = /^(?:https?|wss?|ftp):$/;
/** An `@` or a number after these is payload, not part of an address. */
const PAYLOAD_SCHEME = /^(?:about|blob|data|javascript|sms|tel|urn):$/;
/** `magnet:?xt=1` or `news:a.b`, but not `host:80` or `user:password@host`. */
const OTHER_URL = /^[a-z][a-z\d+-]*:(?!\d|$|[^/\\?#@]*@)/i;
/** `Ann <ann@example.com>`. */
const NAMED_ADDRESS = /^(?:"[^"]*"\s*|[^<>/]*)<([^<>]*)>$/;
/** `/a` or `C:\a`, but not `//host`. */
const FILE_PATH = /^(?:[a-z]:)?[/\\](?![/\\])/i;

function hostIn(text: string, { host, port }: Parsed): WrittenHost | null {
  if (host.len <= 0) return null;
  const inValidURL = parsePort(text, port) !== PORT_INVALID;
  return { text: text.slice(host.begin, host.begin + host.len), inValidURL };
}

function hostOfAuthority(text: string): WrittenHost | null {
  const url = `http://${text}`;
  return hostIn(url, parseStandardURL(url));
}

function hostOfAddress(address: string): WrittenHost | null {
  const at = address.lastIndexOf('@');
  return at < 0 ? null : hostOfAuthority(address.slice(at + 1));
}

function hostOfText(input: string): WrittenHost | null {
  const start = removeURLWhitespace(input).replace(/^[\0-\x1f\s]+/, '');
  const scheme = SCHEME.exec(start)?.[0].toLowerCase() ?? '';
  if (SPECIAL_SCHEME.test(scheme)) return hostIn(start, parseStandardURL(start));
  if (scheme === 'file:') return hostIn(start, parseFileURL(start));
  if (scheme && start.startsWith('/', scheme.length)) return hostIn(start, parseReference(start));
  if (scheme === 'mailto:') {
    return hostOfAddress(percentDecode(start.slice(scheme.length).split(/[,?#]/, 1)[0]));
  }
  if (PAYLOAD_SCHEME.test(scheme) || FILE_PATH.test(start)) return null;

  // No URL, then: `example.com:8080/x`, `::1`, `Ann <ann@example.com>`.
  const text = start.trim();
  if (/^[\da-f]*:[\da-f]*:[\da-f:.]*$/i.test(text)) return { text: `[${text}]`, inValidURL: true };
  const address = NAMED_ADDRESS.exec(text)?.[1];
  if (address?.includes('@')) return hostOfAddress(address);
  return OTHER_URL.test(text) ? null : hostOfAuthority(text);
}

export function findWrittenHost(input: HostInput, name: string = 'input'): WrittenHost | null {
  if (typeof input === 'string') return hostOfText(input);
  if (input === null) return null;
  const shape = input as { hostname?: unknown; host?: unknown; isValid?: unknown } | undefined;
  const text = shape?.hostname ?? shape?.host;
  if (typeof text !== 'string') wrongType(name, 'a string, a GURL, an Origin or a URL');
  return text === '' ? null : { text, inValidURL: shape!.isValid !== false };
}

/** Under any scheme a host is read as a domain: `redis://Cache.Example.org` is in `example.org`. */
export function readHost(text: string): FoundHost {
  const output = new StringCanonOutput();
  const { kind } = canonicalizeHost(text, { begin: 0, len: text.length }, output);
  return { host: output.toString(), kind: kind as FoundHost['kind'] };
}

export function findHost(input: HostInput, name?: string): FoundHost | null {
  const written = findWrittenHost(input, name);
  if (!written) return null;
  return written.inValidURL ? readHost(written.text) : { host: written.text, kind: 'invalid' };
}
