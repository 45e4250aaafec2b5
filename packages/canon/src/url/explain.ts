import { checkObject, checkString, offsetBeforeStripping, PARTS, trimPadding } from '@gurl/common';
import { checkRules } from '../arguments';
import { errorOf, partAtFault, unitsBefore } from '../driver/faults';
import type { URLError } from '../errors';
import { Mode, Result, Slot } from '../kernel/map';
import { checkOptions, type CanonOptions } from '../options';
import { removeURLWhitespace } from '../text/whitespace';
import type { URLLayout } from './layout';
import type { SchemeRules } from './rules';
import { finish, jobForURL, takeOutput } from './run';

/**
 * As `canonicalizeURL`, but it gives the error, or `null` for a valid URL. It fills `layout` either
 * way: for an invalid URL, with a readable form.
 */
export function explainURL(
  text: string,
  layout: URLLayout,
  options?: CanonOptions,
  rules?: SchemeRules,
): URLError | null {
  checkString(text, 'text');
  checkObject(layout, 'layout');
  checkOptions(options);
  if (rules !== undefined) checkRules(rules);
  const url = removeURLWhitespace(trimPadding(text));
  const job = jobForURL(url, Mode.Readable, options, rules);
  const result = job.run();
  const { space, fault } = job;
  if (result !== Result.Invalid) {
    finish(url, result, space, layout);
    return null;
  }

  const range = Slot.Ranges + 2 * PARTS.indexOf(partAtFault(fault!.fault));
  const begin = unitsBefore(url, space.slots[range] - space.source);
  const end = unitsBefore(url, space.slots[range + 1] - space.source);
  takeOutput(space, layout);
  const isAfterUser = url.lastIndexOf(':', begin - 1) > url.indexOf(':');
  const error = errorOf(fault!, url.slice(begin, end), isAfterUser ? url.slice(end) : '');
  return { ...error, offset: offsetBeforeStripping(text, begin + error.offset) };
}
