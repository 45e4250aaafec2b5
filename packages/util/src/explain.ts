// Reads an invalid URL again, for its error and its readable form.
import { decodeUTF8, utf8Offset, type URLLayout } from '@gurl/canon';
import { ABSENT, componentOf, detach, otherRules, schemeLength } from '@gurl/common';
import {
  parseFileURL,
  parsePathURL,
  parseReference,
  parseStandardURL,
  type URLText,
} from '@gurl/parse';
import { missingScheme, movedTo, tooLong } from './errors';
import { maxLengthAgainst, type URLOptions } from './options';
import { storeFailure, type Outcome } from './outcome';
import { toAbsolute } from './relative';
import { rulesOf } from './rules';
import { writeParts } from './write-parts';
import { offsetBeforeStripping, stripWhitespace } from './whitespace';

const PARSERS = {
  standard: parseStandardURL,
  file: parseFileURL,
  hierarchical: parseReference,
  opaque: parsePathURL,
};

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
    const parsed = { ...parsePathURL(''), path: text ? componentOf(0, text.length) : ABSENT };
    writeParts(otherRules(false), text, parsed, undefined, into);
    into.spec = detach(into.spec);
    into.error = missingScheme(base !== null);
    return 0;
  }
  const rules = rulesOf(url, schemeLength(url), options);
  writeParts(rules, url, PARSERS[rules.kind](url), options, into);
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
