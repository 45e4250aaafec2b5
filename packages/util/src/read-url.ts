// The way from a caller's text to a canonical URL: limits, whitespace, the base, the scheme.
import { canonicalizeSimpleURL, utf8Offset, type URLLayout } from '@gurl/canon';
import type { URLText } from '@gurl/parse';
import { asString } from './arguments';
import { canonicalizeAs, convertersFor, kindOf, parseAs } from './dispatch';
import { missingScheme, moveError, tooLong } from './errors';
import { hasOpaquePath, NO_PARTS, storeFailure, type Outcome } from './layout';
import { maxLengthOf, schemesOf, type URLOptions } from './options';
import { joinReference } from './relative';
import { schemeLength } from './schemes';
import { readWebLink, readWebURL } from './web-url';
import { offsetBeforeStripping, stripWhitespace } from './whitespace';
import { isWindowsPath, withoutLongPathPrefix } from './windows-path';

type Options = URLOptions | undefined;

/** The scheme in lower case. The two common ones come back as literals, whose hash V8 has stored. */
function schemeOf(text: string, length: number): string {
  const written = text.slice(0, length);
  if (written === 'https') return 'https';
  return written === 'http' ? 'http' : written.toLowerCase();
}

/** The fast path for the standard schemes that readWebURL does not take. */
function readSimple(text: string, scheme: string, options: Options, into: Outcome): boolean {
  const prefix = `${scheme}://`;
  const defaultPort = schemesOf(options).defaultPort(scheme);
  const converters = convertersFor(scheme, options);
  into.error = null;
  return (
    text.startsWith(prefix) &&
    canonicalizeSimpleURL(text, prefix.length, defaultPort, into, converters)
  );
}

function readAbsolute(text: string, scheme: string, options: Options, into: Outcome): void {
  const isWeb = scheme === 'https' || scheme === 'http';
  const kind = isWeb
    ? 'standard'
    : kindOf(scheme, text.startsWith('/', scheme.length + 1), options);
  if (kind === 'standard' && !isWeb && readSimple(text, scheme, options, into)) return;
  canonicalizeAs(kind, scheme, text, parseAs(kind, text), options, into);
}

function readWithoutScheme(text: string, hasBase: boolean, into: Outcome): void {
  const parsed = { ...NO_PARTS, path: { begin: 0, len: text.length } };
  canonicalizeAs('opaque', '', text, parsed, undefined, into);
  into.error = missingScheme(hasBase);
}

/** Reads `rewritten`, which differs from `text` only at its start, with offsets into `text`. */
function readRewritten(
  text: string,
  rewritten: string,
  scheme: string,
  options: Options,
  into: Outcome,
): void {
  if (readWebURL(rewritten, options, into)) return;
  readAbsolute(rewritten, scheme, options, into);
  if (into.error) moveError(into, (offset) => Math.max(0, offset - rewritten.length + text.length));
}

function readStripped(text: string, base: URLLayout | null, options: Options, into: Outcome): void {
  if (options?.windowsPaths && isWindowsPath(text)) {
    return readRewritten(text, `file:${withoutLongPathPrefix(text)}`, 'file', options, into);
  }
  const length = schemeLength(text);
  const scheme = length < 0 ? null : schemeOf(text, length);
  if (!base) {
    if (scheme === null) return readWithoutScheme(text, false, into);
    return readAbsolute(text, scheme, options, into);
  }

  const baseScheme = schemeOf(base.spec, base.schemeEnd);
  const kind = kindOf(baseScheme, !hasOpaquePath(base), options);
  // Under a standard scheme, `http:page` is relative to an `http:` base.
  const isRelative =
    scheme === null || (scheme === baseScheme && (kind === 'standard' || kind === 'file'));
  if (!isRelative) return readAbsolute(text, scheme, options, into);

  const joined = joinReference(base, kind, text.slice(length + 1));
  if (joined === null) return readWithoutScheme(text, true, into);
  readRewritten(text, joined, baseScheme, options, into);
}

function readGeneral(
  input: URLText,
  base: URLLayout | null,
  options: Options,
  into: Outcome,
): void {
  const text = asString(input);
  const stripped = stripWhitespace(text);
  // Bytes and padded text have not been offered to the fast path yet.
  if (stripped !== input && readWebURL(stripped, options, into)) return;
  readStripped(stripped, base, options, into);
  if (!into.error) return;
  moveError(into, (offset) => {
    const inText = offsetBeforeStripping(text, offset);
    return typeof input === 'string' ? inText : utf8Offset(input, inText);
  });
}

/** Canonicalizes `input`, which may be relative to `base`, a valid URL. */
export function readURL(
  input: URLText,
  base: URLLayout | null,
  options: Options,
  into: Outcome,
): void {
  const maxLength = maxLengthOf(options);
  if (input.length > maxLength) return storeFailure(into, tooLong(maxLength));
  if (typeof input === 'string') {
    if (readWebURL(input, options, into)) return;
    if (base && readWebLink(input, base, options, into)) return;
  }
  readGeneral(input, base, options, into);
}
