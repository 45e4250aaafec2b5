// Each fast path against the general path that it stands in for.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import {
  canonicalizeHost,
  canonicalizeStandardURL,
  canonicalizeSimpleURL,
  scanCanonicalDomain,
  StringCanonOutput,
} from '@gurl/canon';
import { parseStandardURL } from '@gurl/parse';
import { URLBuffer } from '@gurl/util';
import { absoluteURL, anyText } from '../support/arbitraries';
import { same } from '../support/same';

function generalPath(input) {
  const output = new StringCanonOutput();
  const result = canonicalizeStandardURL(input, parseStandardURL(input), 80, output);
  return { ...result, spec: String(output) };
}

/** Canonical URLs with at most one character changed: the fast path's borderline. */
const nearlyCanonical = fc
  .tuple(absoluteURL, fc.nat(), fc.integer({ min: -40, max: 0x80 }))
  .map(([url, where, code]) => {
    const rest = generalPath(url.replace(/^[^:]*:?/, 'http:')).spec.slice('http://'.length);
    const at = where % (rest.length + 1);
    return `http://${rest.slice(0, at)}${code < 0 ? '' : String.fromCharCode(code)}${rest.slice(at)}`;
  });

export const fastPaths = {
  'a recognized URL is what the general path makes of it': fc.property(nearlyCanonical, (input) => {
    const layout = new URLBuffer();
    fc.pre(canonicalizeSimpleURL(input, 'http://'.length, 80, layout));
    same(
      { valid: true, parsed: layout.parsed, error: null, spec: layout.spec },
      generalPath(input),
    );
  }),

  'a domain that scans as canonical is one': fc.property(anyText, (input) => {
    const len = scanCanonicalDomain(input, 0);
    fc.pre(len >= 0);
    const output = new StringCanonOutput();
    assert.equal(canonicalizeHost(input, { begin: 0, len }, output).kind, 'domain');
    assert.equal(String(output), input.slice(0, len));
  }),
};
