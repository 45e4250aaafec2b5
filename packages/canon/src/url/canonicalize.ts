// A whole URL: the fast path, and then the writer from where that gave up.
import {
  checkObject,
  checkString,
  copyOffsets,
  defaultRulesOf,
  detach,
  flatten,
  newLayout,
  trimPadding,
} from '@gurl/common';
import { findParts, URLRanges } from '@gurl/parse';
import { checkRules } from '../arguments';
import { NOT_PRINTABLE, writeQuery } from '../components/query';
import { checkOptions, type CanonOptions } from '../options';
import { removeURLWhitespace } from '../text/whitespace';
import { hasConverters, writerOf } from '../text/writer';
import type { URLLayout } from './layout';
import { Known, recognizeURL, recognizeWebURL } from './recognize';
import type { SchemeRules } from './rules';
import { writeHead, writeRef, writeTarget } from './write';

type Options = CanonOptions | undefined;

// Like the shared writer, these serve only while none of the caller's code can run.
const sharedRanges = /* @__PURE__ */ new URLRanges();
const sharedLayout = /* @__PURE__ */ newLayout();

function writeWhole(
  text: string,
  rules: SchemeRules,
  layout: URLLayout | null,
  options: Options,
): boolean {
  const schemeEnd = text.indexOf(':');
  const out = writerOf(text, options);
  const isAlone = !hasConverters(options);
  const ranges = isAlone ? sharedRanges : new URLRanges();
  const written = isAlone ? sharedLayout : newLayout();
  findParts(out.searchable, schemeEnd + 1, out.sourceLength, rules.kind, ranges).schemeEnd =
    schemeEnd;
  writeHead(out, ranges, rules, written);
  if (out.fault || layout === null) {
    out.release();
    return !out.fault;
  }
  writeTarget(out, ranges, rules, written);
  layout.spec = out.finish();
  copyOffsets(written, layout);
  return true;
}

/** Finishes a URL that is canonical up to `known`, as the fast path left it in `layout`. */
export function writeRest(
  text: string,
  known: number,
  rules: SchemeRules,
  layout: URLLayout,
  options: Options,
): void {
  const out = writerOf(text.slice(known), options);
  const ranges = hasConverters(options) ? new URLRanges() : sharedRanges;
  findParts(out.searchable, 0, out.sourceLength, 'opaque', ranges);
  if (known === layout.pathBegin) {
    writeTarget(out, ranges, rules, layout);
    layout.pathBegin += known;
    layout.pathEnd += known;
  } else {
    // All that precedes the ref is the rest of the query.
    writeQuery(out, 0, ranges.refEnd < 0 ? out.sourceLength : ranges.refBegin - 1, rules.kind);
    layout.queryEnd = out.length;
    writeRef(out, ranges);
  }
  layout.queryEnd += known;
  layout.spec = flatten(text.slice(0, known) + out.finish());
}

/** As `canonicalizeURL`, for a text of which `known` is known so far. */
function canonicalizeFrom(
  text: string,
  known: number,
  layout: URLLayout | null,
  options: Options,
  ownRules: SchemeRules | undefined,
): boolean {
  const rules = ownRules ?? defaultRulesOf(text);
  if (rules === null && !text.includes(':')) return false;
  // An encoder takes a query whole, and may throw or look at the layout while it is half filled.
  const mayEncode = options?.queryEncoder !== undefined && NOT_PRINTABLE.test(text);
  if (known === Known.Nothing && rules && !mayEncode) known = recognizeURL(text, rules, layout);
  if (known === Known.All || (known !== Known.Nothing && layout === null)) return true;

  const stripped = removeURLWhitespace(trimPadding(text));
  if (stripped !== text) return canonicalizeURL(detach(stripped), layout, options, ownRules);
  if (rules === null) return false;
  if (known === Known.Nothing) return writeWhole(text, rules, layout, options);
  writeRest(text, known, rules, layout!, options);
  return true;
}

/**
 * Canonicalizes an absolute URL. Says whether it is valid, and only then fills `layout`; with no
 * layout, it only checks. A canonical URL becomes `spec` itself, and any other result shares no
 * memory with it. `rules` are for a scheme that the application defines.
 */
export function canonicalizeURL(
  text: string,
  layout: URLLayout | null,
  options?: CanonOptions,
  rules?: SchemeRules,
): boolean {
  checkString(text, 'text');
  if (layout !== null) checkObject(layout, 'layout');
  if (options !== undefined) checkOptions(options);
  if (rules !== undefined) checkRules(rules);
  const known = rules || options?.queryEncoder ? Known.Nothing : recognizeWebURL(text, layout);
  return known === Known.All || canonicalizeFrom(text, known, layout, options, rules);
}
