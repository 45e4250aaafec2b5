// Hands the writer a URL whose parts are apart already, and keeps its error and readable form too.
import {
  canonicalizeFileURL,
  canonicalizeHierarchicalURL,
  canonicalizePathURL,
  canonicalizeStandardURL,
  StringCanonOutput,
  type CanonOutput,
  type CanonResult,
} from '@gurl/canon';
import type { Rules } from '@gurl/common';
import type { Parsed } from '@gurl/parse';
import type { URLOptions } from './options';
import type { Outcome } from './outcome';
import { convertersFor } from './rules';

function canonicalizeAs(
  rules: Rules,
  text: string,
  parsed: Parsed,
  output: CanonOutput,
  options: URLOptions | undefined,
): CanonResult {
  const { kind, defaultPort } = rules;
  if (kind === 'opaque') return canonicalizePathURL(text, parsed, output);
  if (kind === 'hierarchical') return canonicalizeHierarchicalURL(text, parsed, output);
  if (kind === 'file') return canonicalizeFileURL(text, parsed, output, options);
  return canonicalizeStandardURL(text, parsed, defaultPort, output, convertersFor(rules, options));
}

export function writeParts(
  rules: Rules,
  text: string,
  from: Parsed,
  options: URLOptions | undefined,
  into: Outcome,
): void {
  const output = new StringCanonOutput();
  const { parsed, error } = canonicalizeAs(rules, text, from, output, options);
  const { scheme, host, path, query, ref } = parsed;
  into.spec = output.toString();
  into.error = error;
  into.schemeEnd = scheme.len;
  into.hostBegin = host.len < 0 ? -1 : host.begin;
  into.hostEnd = host.len < 0 ? -1 : host.begin + host.len;
  into.queryEnd = ref.len < 0 ? output.length : ref.begin - 1;
  into.pathEnd = query.len < 0 ? into.queryEnd : query.begin - 1;
  into.pathBegin = path.len < 0 ? into.pathEnd : path.begin;
}
