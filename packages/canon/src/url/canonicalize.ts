// A whole URL: the fast path, and then the writer from where that gave up.
import { Char, checkObject, checkString, flatten, newLayout, peek } from '@gurl/common';
import { findParts, URLRanges } from '@gurl/parse';
import { checkOffset, checkRules } from '../arguments';
import { NOT_PRINTABLE, writeQuery } from '../components/query';
import { checkOptions, type CanonOptions } from '../options';
import { removeURLWhitespace } from '../text/whitespace';
import { hasConverters, writerOf } from '../text/writer';
import type { URLLayout } from './layout';
import { Known, recognizeURL } from './recognize';
import type { SchemeRules } from './rules';
import { writeHead, writeRef, writeTarget } from './write';

type Options = CanonOptions | undefined;

const HIERARCHICAL: SchemeRules = { kind: 'hierarchical', defaultPort: null };

// Like the shared writer, these serve only while none of the caller's code can run.
const sharedRanges = /* @__PURE__ */ new URLRanges();
const sharedLayout = /* @__PURE__ */ newLayout();

function writeWhole(
  text: string,
  schemeEnd: number,
  rules: SchemeRules,
  layout: URLLayout | null,
  options: Options,
): boolean {
  text = removeURLWhitespace(text);
  if (rules.kind === 'opaque' && peek(text, schemeEnd + 1, text.length) === Char.Slash)
    rules = HIERARCHICAL;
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
  layout.schemeEnd = written.schemeEnd;
  layout.hostBegin = written.hostBegin;
  layout.hostEnd = written.hostEnd;
  layout.pathBegin = written.pathBegin;
  layout.pathEnd = written.pathEnd;
  layout.queryEnd = written.queryEnd;
  return true;
}

/** Finishes a URL that is canonical up to `known`, as `recognizeURL` left it in `layout`. */
export function writeRest(
  text: string,
  known: number,
  rules: SchemeRules,
  layout: URLLayout,
  options: Options,
): void {
  const out = writerOf(removeURLWhitespace(text.slice(known)), options);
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

/**
 * Canonicalizes an absolute URL with no padding, whose well-formed scheme has its colon at
 * `schemeEnd`. Says whether it is valid, and only then fills `layout`; with no layout, it only checks.
 * A canonical URL becomes `spec` itself, and any other result shares no memory with it.
 */
export function canonicalizeURL(
  text: string,
  schemeEnd: number,
  rules: SchemeRules,
  layout: URLLayout | null,
  options?: CanonOptions,
): boolean {
  // The full checks would take a tenth of the time that a canonical URL does.
  const isUsualCall =
    typeof text === 'string' &&
    typeof schemeEnd === 'number' &&
    typeof rules?.kind === 'string' &&
    typeof layout === 'object';
  if (!isUsualCall || options !== undefined) {
    checkString(text, 'text');
    checkOffset(schemeEnd, 'schemeEnd');
    checkRules(rules);
    if (layout !== null) checkObject(layout, 'layout');
    checkOptions(options);
  }
  // An encoder takes a query whole, and may throw or look at the layout while it is half filled.
  const mayEncode = options?.queryEncoder !== undefined && NOT_PRINTABLE.test(text);
  const known = mayEncode ? Known.Nothing : recognizeURL(text, schemeEnd, rules, layout);
  if (known === Known.All) return true;
  if (known === Known.Nothing) return writeWhole(text, schemeEnd, rules, layout, options);
  if (layout !== null) writeRest(text, known, rules, layout, options);
  return true;
}
