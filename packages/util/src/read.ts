// The way from a caller's text to a canonical URL. It says only whether the URL is valid; explain.ts
// says why not.
import { canonicalizeURL, decodeUTF8, type URLLayout } from '@gurl/canon';
import { detach, specialRulesOf, trimPadding } from '@gurl/common';
import type { URLText } from '@gurl/parse';
import { maxLengthAgainst, type URLOptions } from './options';
import { toAbsolute } from './relative';
import { convertersFor, rulesOf } from './rules';

/**
 * Canonicalizes `input`, which may be relative to `base`, a valid URL. Says whether it is valid, and
 * only then fills the layout. With no base, the result may be the very input; otherwise it shares no
 * memory with it.
 */
export function readURL(
  input: URLText,
  base: URLLayout | null,
  options: URLOptions | undefined,
  into: URLLayout | null,
): boolean {
  if (input.length > maxLengthAgainst(base, options)) return false;
  const text = trimPadding(typeof input === 'string' ? input : decodeUTF8(input));
  // Nearly every text with no base starts with a special scheme, and is absolute as it stands.
  const special = base || options?.schemes ? null : specialRulesOf(text);
  const url = special ? text : toAbsolute(text, base, options);
  if (url === null) return false;
  const schemeEnd = special ? special.name.length : url.indexOf(':');
  const rules = special ?? rulesOf(url, schemeEnd, options);
  if (!canonicalizeURL(url, schemeEnd, rules, into, options && convertersFor(rules, options)))
    return false;
  if ((base || text !== input) && into?.spec === text) into.spec = detach(text);
  return true;
}
