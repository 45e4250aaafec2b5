// Builds a URL anew from its parts. The canonicalizer gets each with its own range, so no value is
// ever parsed as a URL and none can spill into another component.
import {
  ABSENT,
  componentsOf,
  hasOpaquePath,
  otherRules,
  PARTS,
  replaceEach,
  schemeLength,
} from '@gurl/common';
import type { Parsed, Tokens } from '@gurl/parse';
import { movedTo, opaquePathAfterHost, tooLong } from '../errors';
import { maxLengthOf, type URLOptions } from '../options';
import { storeFailure, type Outcome } from '../outcome';
import { rulesOf } from '../rules';
import { writeParts } from '../write-parts';
import type { Change, Part } from './replacements';

function partsOf(url: Outcome): Tokens {
  const parsed = componentsOf(url);
  const parts = {} as Tokens;
  for (const part of PARTS) {
    const { begin, len } = parsed[part];
    parts[part] = len < 0 ? null : url.spec.slice(begin, begin + len);
  }
  return parts;
}

function joinParts(parts: Tokens): { text: string; parsed: Parsed } {
  let text = '';
  const parsed = {} as Parsed;
  for (const part of PARTS) {
    const value = parts[part];
    parsed[part] = value === null ? ABSENT : { begin: text.length, len: value.length };
    text += value ?? '';
  }
  return { text, parsed };
}

function lengthOfDelimiters(parts: Tokens): number {
  const lengthFor = (part: Part): number =>
    part === 'host' ? '//'.length : Number(part !== 'path');
  return PARTS.reduce((sum, part) => (parts[part] === null ? sum : sum + lengthFor(part)), 0);
}

/** An error's offset is into the value of the component that it names. */
export function rebuild(
  url: Outcome,
  changes: Change[],
  options: URLOptions | undefined,
  into: Outcome,
): void {
  const parts = partsOf(url);
  let keepsPath = parts.path !== null;
  for (const { part, value } of changes) {
    parts[part] = value;
    keepsPath &&= part !== 'path';
  }
  // Readable output escapes faults away, so it would pass for valid. Only `''` has none to hide.
  const oldError = url.spec === '' && url.error?.component === 'scheme' ? null : url.error;
  const keepsOpaquePath = keepsPath && hasOpaquePath(url);

  const scheme = `${parts.scheme ?? ''}:`;
  const hasAuthority = (parts.host ?? parts.port ?? parts.username ?? parts.password) !== null;
  const isSchemeSound = schemeLength(scheme) === scheme.length - 1;
  const hasSlash = hasAuthority || (parts.path?.startsWith('/') ?? false);
  const rules = isSchemeSound
    ? rulesOf(hasSlash ? `${scheme}/` : scheme, options)
    : otherRules(hasSlash);
  const { kind } = rules;
  if (keepsPath && (kind === 'standard' || kind === 'file') && parts.path!.includes('\\')) {
    // A backslash that was data under the old scheme would be a separator under this one.
    parts.path = replaceEach(parts.path!, /\\/g, '%5C');
  }

  if (kind === 'opaque' && parts.path) {
    // Otherwise they would be taken for the start of a query or a ref.
    parts.path = replaceEach(replaceEach(parts.path, /#/g, '%23'), /\?/g, '%3F');
  }

  const { text, parsed } = joinParts(parts);
  const maxLength = maxLengthOf(options);
  if (text.length + lengthOfDelimiters(parts) > maxLength)
    return storeFailure(into, tooLong(maxLength));
  writeParts(rules, text, parsed, options, into);
  const { error } = into;
  into.error =
    oldError ??
    (error && movedTo(error, error.offset - parsed[error.component as Part].begin)) ??
    (keepsOpaquePath && kind !== 'opaque' ? opaquePathAfterHost() : null);
}
