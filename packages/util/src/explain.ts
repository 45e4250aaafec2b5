// Reads an invalid URL again, for its error and its readable form.
import { decodeUTF8, utf8Offset, type URLLayout } from '@gurl/canon';
import { componentOf, detach, otherRules, PARTS, schemeLength, type Rules } from '@gurl/common';
import { findParts, URLRanges, type Parsed, type URLText } from '@gurl/parse';
import { missingScheme, movedTo, tooLong } from './errors';
import { maxLengthAgainst, type URLOptions } from './options';
import { storeFailure, type Outcome } from './outcome';
import { toAbsolute } from './relative';
import { rulesOf } from './rules';
import { writeParts } from './write-parts';
import { offsetBeforeStripping, stripWhitespace } from './whitespace';

/** Where the parts of a URL are, whose scheme ends at `schemeEnd`, or is absent if that is -1. */
function partsOf(url: string, schemeEnd: number, { kind }: Rules): Parsed {
  const ranges = findParts(url, schemeEnd + 1, url.length, kind, new URLRanges());
  ranges.schemeEnd = schemeEnd;
  const parsed = {} as Parsed;
  for (const part of PARTS)
    parsed[part] = componentOf(ranges[`${part}Begin`], ranges[`${part}End`]);
  return parsed;
}

/** Returns the error's offset in `text`. */
function explainStripped(
  text: string,
  base: URLLayout | null,
  options: URLOptions | undefined,
  into: Outcome,
): number {
  const url = toAbsolute(text, base, options);
  if (url === null) {
    // Text with no scheme reads as an opaque path.
    const rules = otherRules(false);
    writeParts(rules, text, partsOf(text, -1, rules), undefined, into);
    into.spec = detach(into.spec);
    into.error = missingScheme(base !== null);
    return 0;
  }
  const schemeEnd = schemeLength(url);
  const rules = rulesOf(url, options);
  writeParts(rules, url, partsOf(url, schemeEnd, rules), options, into);
  // The absolute URL differs from the text only at its start.
  return Math.max(0, (into.error?.offset ?? 0) - url.length + text.length);
}

/** As `readURL`, but the outcome is filled for an invalid URL too. */
export function explainURL(
  input: URLText,
  base: URLLayout | null,
  options: URLOptions | undefined,
  into: Outcome,
): void {
  const maxLength = maxLengthAgainst(base, options);
  if (input.length > maxLength) return storeFailure(into, tooLong(maxLength));
  const text = typeof input === 'string' ? input : decodeUTF8(input);
  const inStripped = explainStripped(stripWhitespace(text), base, options, into);
  if (!into.error) return;
  const offset = offsetBeforeStripping(text, inStripped);
  into.error = movedTo(into.error, typeof input === 'string' ? offset : utf8Offset(input, offset));
}
