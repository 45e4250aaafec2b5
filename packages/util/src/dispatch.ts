// Picks the parser and the canonicalizer that a scheme calls for.
import {
  canonicalizeFileURL,
  canonicalizeHierarchicalURL,
  canonicalizePathURL,
  canonicalizeStandardURL,
  StringCanonOutput,
  type CanonOptions,
  type CanonResult,
  type URLKind,
} from '@gurl/canon';
import {
  parseFileURL,
  parsePathURL,
  parseReference,
  parseStandardURL,
  type Parsed,
} from '@gurl/parse';
import { store, type Outcome } from './layout';
import { schemesOf, type URLOptions } from './options';

export function kindOf(
  scheme: string,
  isFollowedBySlash: boolean,
  options: URLOptions | undefined,
): URLKind {
  if (scheme === 'file') return 'file';
  if (schemesOf(options).isStandard(scheme)) return 'standard';
  return isFollowedBySlash ? 'hierarchical' : 'opaque';
}

export function parseAs(kind: URLKind, text: string): Parsed {
  if (kind === 'standard') return parseStandardURL(text);
  if (kind === 'file') return parseFileURL(text);
  return kind === 'hierarchical' ? parseReference(text) : parsePathURL(text);
}

/** The Standard has WebSocket URLs in UTF-8 whatever the document's encoding. */
export function convertersFor(
  scheme: string,
  options: URLOptions | undefined,
): CanonOptions | undefined {
  const isWebSocket = options?.queryEncoder && (scheme === 'ws' || scheme === 'wss');
  return isWebSocket ? { idnConverter: options.idnConverter } : options;
}

export function canonicalizeAs(
  kind: URLKind,
  scheme: string,
  text: string,
  parsed: Parsed,
  options: URLOptions | undefined,
  into: Outcome,
): void {
  const output = new StringCanonOutput();
  let result: CanonResult;
  if (kind === 'standard') {
    const converters = convertersFor(scheme, options);
    const defaultPort = schemesOf(options).defaultPort(scheme);
    result = canonicalizeStandardURL(text, parsed, defaultPort, output, converters);
  } else if (kind === 'file') {
    result = canonicalizeFileURL(text, parsed, output, options);
  } else if (kind === 'hierarchical') {
    result = canonicalizeHierarchicalURL(text, parsed, output);
  } else {
    result = canonicalizePathURL(text, parsed, output);
  }
  store(into, output.toString(), result.parsed, result.error);
}
