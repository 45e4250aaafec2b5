// Edits hand the canonicalizer each part with its own range, so no value is ever parsed as a URL
// and none can spill into another component.
import type { URLError } from '@gurl/canon';
import { tokenize, type Parsed, type Tokens } from '@gurl/parse';
import { checkArgument, checkPlainObject } from './arguments';
import { canonicalizeAs, kindOf } from './dispatch';
import { moveError, tooLong } from './errors';
import { hasOpaquePath, NO_PARTS, storeFailure, toParsed, type Outcome } from './layout';
import { maxLengthOf, schemesOf, type URLOptions } from './options';

/** New values without their delimiters. `null` removes a part; one left out stays as it is. */
export interface Replacements {
  scheme?: string;
  username?: string | null;
  password?: string | null;
  host?: string | null;
  port?: string | number | null;
  path?: string | null;
  query?: string | null;
  ref?: string | null;
}

type Name = keyof Parsed;

function applyReplacements(parts: Tokens, replacements: Replacements): void {
  checkPlainObject(replacements, 'replacements');
  for (const [name, value] of Object.entries(replacements) as [Name, unknown][]) {
    const argument = `replacements.${name}`;
    const names = Object.keys(NO_PARTS);
    checkArgument(names.includes(name), argument, `one of ${names.join(', ')}`);
    if (value === undefined) continue;
    const isPortNumber = name === 'port' && typeof value === 'number';
    checkArgument(
      value === null || typeof value === 'string' || isPortNumber,
      argument,
      'a string',
    );
    parts[name] = value === null ? null : String(value);
  }
}

function joinParts(parts: Tokens): { text: string; parsed: Parsed } {
  const parsed = { ...NO_PARTS };
  let text = '';
  for (const [name, part] of Object.entries(parts) as [Name, string | null][]) {
    if (part === null) continue;
    parsed[name] = { begin: text.length, len: part.length };
    text += part;
  }
  return { text, parsed };
}

/** The length of the URL that the parts make, before it is canonicalized. */
function lengthOf(parts: Tokens): number {
  return Object.entries(parts).reduce((sum, [name, part]) => {
    const delimiterLength = name === 'host' ? '//'.length : Number(name !== 'path');
    return part === null ? sum : sum + part.length + delimiterLength;
  }, 0);
}

function opaquePathError(): URLError {
  const message = 'an opaque path cannot follow a host; replace the path too';
  return { code: 'path-opaque', component: 'path', offset: 0, message };
}

/** An error's offset is into the value of the component that it names. */
export function replaceParts(
  url: Outcome,
  replacements: Replacements,
  options: URLOptions | undefined,
  into: Outcome,
): void {
  const parts = tokenize(url.spec, () => toParsed(url));
  applyReplacements(parts, replacements);
  // Readable output escapes faults away, so it would pass for valid. Only `''` has none to hide.
  const oldError = url.spec === '' && url.error?.component === 'scheme' ? null : url.error;
  const keepsPath = replacements.path === undefined && parts.path !== null;
  const keepsOpaquePath = keepsPath && hasOpaquePath(url);

  const scheme = parts.scheme?.toLowerCase() ?? '';
  const hasAuthority = (parts.host ?? parts.port ?? parts.username ?? parts.password) !== null;
  const kind = kindOf(scheme, hasAuthority || !!parts.path?.startsWith('/'), options);
  if (keepsPath && schemesOf(options).isStandard(scheme)) {
    // A backslash that was data under the old scheme would be a separator under this one.
    parts.path = parts.path!.replaceAll('\\', '%5C');
  }
  if (kind === 'opaque') {
    parts.path = parts.path?.replace(/[?#]/g, (mark) => (mark === '#' ? '%23' : '%3F')) ?? null;
  }

  const { text, parsed } = joinParts(parts);
  const maxLength = maxLengthOf(options);
  if (lengthOf(parts) > maxLength) return storeFailure(into, tooLong(maxLength));
  canonicalizeAs(kind, scheme, text, parsed, options, into);
  moveError(into, (offset) => offset - parsed[into.error!.component as Name].begin);
  if (oldError) into.error = oldError;
  else if (keepsOpaquePath && kind !== 'opaque') into.error ??= opaquePathError();
}
