import type { URLError } from '@gurl/canon';
import type { Parsed, URLText } from '@gurl/parse';
import { checkText } from './arguments';
import type { URLOptions } from './options';
import type { Replacements } from './replace';
import { URLBuffer } from './url-buffer';

export interface CanonicalURL {
  valid: boolean;
  /** The canonical URL. When it is not `valid`, readable output for messages and logs. */
  spec: string;
  /** Where the components are in `spec`. */
  parsed: Parsed;
  error: URLError | null;
}

function toResult({ spec, parsed, error }: URLBuffer): CanonicalURL {
  return { valid: error === null, spec, parsed, error };
}

/** Canonicalizes an absolute URL of any scheme. */
export function canonicalize(input: URLText, options?: URLOptions): CanonicalURL {
  return toResult(new URLBuffer().canonicalize(input, options));
}

/** Resolves a link against a base. An invalid base makes any result invalid. */
export function resolveRelative(
  base: URLText,
  reference: URLText,
  options?: URLOptions,
): CanonicalURL {
  checkText(base, 'base');
  const url = new URLBuffer().canonicalize(base, options);
  return toResult(url.resolveRelative(url, reference, options));
}

/**
 * Replaces parts of a URL. An edit that cannot be made whole gives an invalid result, whose offset
 * is into the value at fault. An invalid URL stays invalid, but from `''` it builds a URL out of
 * parts alone.
 */
export function replaceComponents(
  input: URLText,
  replacements: Replacements,
  options?: URLOptions,
): CanonicalURL {
  const url = new URLBuffer().canonicalize(input, options);
  return toResult(url.replaceComponents(url, replacements, options));
}
