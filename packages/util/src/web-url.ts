// The fast paths for `http` and `https`, which no registry can redefine and so need no look-up. They
// refuse whitespace, so none has to be removed first.
import { canonicalizeSimpleTarget, canonicalizeSimpleURL, type URLLayout } from '@gurl/canon';
import { Char, codeAt } from './char-codes';
import type { Outcome } from './layout';
import type { URLOptions } from './options';
import { hasOwnAuthority, joinReference } from './relative';
import { Port, schemeLength } from './schemes';

/** The length of a leading `http://` or `https://`, or 0. A `fold` of CaseBit accepts any case. */
function webPrefixLength(text: string, fold: number = 0): number {
  if (
    text.length <= 'https://'.length ||
    (codeAt(text, 0) | fold) !== Char.LowerH ||
    (codeAt(text, 1) | fold) !== Char.LowerT ||
    (codeAt(text, 2) | fold) !== Char.LowerT ||
    (codeAt(text, 3) | fold) !== Char.LowerP
  ) {
    return 0;
  }
  const colon = (codeAt(text, 4) | fold) === Char.LowerS ? 5 : 4;
  const isSeparator =
    codeAt(text, colon) === Char.Colon &&
    codeAt(text, colon + 1) === Char.Slash &&
    codeAt(text, colon + 2) === Char.Slash;
  return isSeparator ? colon + '://'.length : 0;
}

/** The text with its web scheme in lower case; `''` when it has none. */
function withLowerCaseScheme(text: string): string {
  const length = webPrefixLength(text, Char.CaseBit);
  if (length === 0) return '';
  return (length === 'https://'.length ? 'https://' : 'http://') + text.slice(length);
}

export function readWebURL(input: string, options: URLOptions | undefined, into: Outcome): boolean {
  let text = input;
  let hostBegin = webPrefixLength(text);
  if (hostBegin === 0) hostBegin = webPrefixLength((text = withLowerCaseScheme(text)));
  if (hostBegin === 0) return false;
  const defaultPort = hostBegin === 'https://'.length ? Port.HTTPS : Port.HTTP;
  if (!canonicalizeSimpleURL(text, hostBegin, defaultPort, into, options)) return false;
  into.error = null;
  return true;
}

/** A link on a web page. The base's authority is known to be canonical, and is not read again. */
export function readWebLink(
  link: string,
  base: URLLayout,
  options: URLOptions | undefined,
  into: Outcome,
): boolean {
  // Leading padding would end up inside the path, where a space is just a character.
  const isPadded = link !== '' && codeAt(link, 0) <= Char.Space;
  if (isPadded || options?.windowsPaths || schemeLength(link) >= 0) return false;
  if (webPrefixLength(base.spec) === 0) return false;
  const joined = joinReference(base, 'standard', link)!;
  if (hasOwnAuthority(link, 'standard')) return readWebURL(joined, options, into);
  // Read first: a query encoder can run code that fills the base's buffer anew.
  const { schemeEnd, hostBegin, hostEnd, pathBegin } = base;
  if (!canonicalizeSimpleTarget(joined, pathBegin, into, options)) return false;
  into.error = null;
  into.schemeEnd = schemeEnd;
  into.hostBegin = hostBegin;
  into.hostEnd = hostEnd;
  into.pathBegin = pathBegin;
  return true;
}
