import type { Checked, URLError } from '@gurl/canon';
import type { Parsed } from '@gurl/parse';
import type { Replacements } from './edit/replacements';
import { textOf, type URLInput } from './input';
import { checkOptions, type URLOptions } from './options';
import { readURL } from './read';
import { URLBuffer } from './url-buffer';

/** A URL in canonical form, or the reason why it has none. */
export interface CanonicalURL {
  /** Whether the URL is valid. */
  valid: boolean;
  /** The canonical URL. When it is not `valid`, readable output for messages and logs. */
  spec: string;
  /** Where the components are in `spec`. */
  parsed: Parsed;
  /** Why the URL is invalid, or `null` when it is valid. */
  error: URLError | null;
}

function toResult({ spec, parsed, error }: URLBuffer): Checked<CanonicalURL> {
  return { valid: error === null, spec, parsed, error } as Checked<CanonicalURL>;
}

/**
 * Whether an absolute URL is valid. It canonicalizes nothing after the port.
 *
 * @example
 * isValidURL('https://example.com/a b'); // → true
 * isValidURL('example.com'); // → false
 */
export function isValidURL(input: URLInput, options?: URLOptions): boolean {
  const text = textOf(input, 'input');
  checkOptions(options);
  return readURL(text, null, options, null);
}

/**
 * Canonicalizes an absolute URL of any scheme. If it is canonical already, `spec` is the input
 * itself, and keeps alive a larger string that the input was cut from: see `detach`.
 *
 * @example
 * canonicalize('HTTP://Example.com:80/a/../b').spec; // → 'http://example.com/b'
 * canonicalize('http://example.com:99999').error?.code; // → 'port-out-of-range'
 */
export function canonicalize(input: URLInput, options?: URLOptions): Checked<CanonicalURL> {
  return toResult(new URLBuffer().canonicalize(input, options));
}

/**
 * Resolves a link against a base. An invalid base makes any result invalid.
 *
 * @example
 * resolveRelative('https://example.com/a/b', '../c').spec; // → 'https://example.com/c'
 */
export function resolveRelative(
  base: URLInput,
  reference: URLInput,
  options?: URLOptions,
): Checked<CanonicalURL> {
  textOf(base, 'base');
  const url = new URLBuffer().canonicalize(base, options);
  return toResult(url.resolveRelative(url, reference, options));
}

/**
 * Replaces parts of a URL. An edit that cannot be made whole gives an invalid result, whose offset
 * is into the value at fault. An invalid URL stays invalid, but from `''` it builds a URL out of
 * parts alone.
 *
 * @example
 * replaceComponents('http://a.com/?q', { scheme: 'https', query: null }).spec; // → 'https://a.com/'
 */
export function replaceComponents(
  input: URLInput,
  replacements: Replacements,
  options?: URLOptions,
): Checked<CanonicalURL> {
  const url = new URLBuffer().canonicalize(input, options);
  return toResult(url.replaceComponents(url, replacements, options));
}
