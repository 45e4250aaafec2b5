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
import { getDomain, getHost, getPublicSuffix, getSubdomain } from '@gurl/psl';
import { resolveRelative, URLBuffer } from '@gurl/util';
import { absoluteURL, anyText, reference } from '../support/arbitraries';
import { same } from '../support/same';

function generalPath(input) {
  const output = new StringCanonOutput();
  const result = canonicalizeStandardURL(input, parseStandardURL(input), 80, output);
  return { ...result, spec: String(output) };
}

const asHTTP = absoluteURL.map((url) => url.replace(/^[^:]*:?[/\\]*/, 'http://'));

/** Canonical URLs with at most one character changed: the fast path's borderline. */
const nearlyCanonical = fc
  .tuple(asHTTP, fc.nat(), fc.integer({ min: -40, max: 0x80 }))
  .map(([url, where, code]) => {
    const rest = generalPath(url).spec.slice('http://'.length);
    const at = where % (rest.length + 1);
    return `http://${rest.slice(0, at)}${code < 0 ? '' : String.fromCharCode(code)}${rest.slice(at)}`;
  });

/** A tab sends a text down the general path of any layer, and is then removed. */
const withTab = (text) => `\t${text}`;

const webBase = fc.oneof(
  fc.constantFrom('http://a/', 'https://u:p@[::1]:8/b/c?d#e'),
  nearlyCanonical,
);

export const fastPaths = {
  'a simple URL is what the general path makes of it': fc.property(
    fc.oneof(nearlyCanonical, asHTTP),
    (input) => {
      const layout = new URLBuffer();
      fc.pre(canonicalizeSimpleURL(input, 'http://'.length, 80, layout));
      same(
        { valid: true, parsed: layout.parsed, error: null, spec: layout.spec },
        generalPath(input),
      );
    },
  ),

  'a link resolves on the fast path as on the general one': fc.property(
    webBase,
    reference,
    (base, link) => {
      const [fast, general] = [link, withTab(link)].map((text) => resolveRelative(base, text));
      same([fast.spec, fast.parsed, fast.valid], [general.spec, general.parsed, general.valid]);
    },
  ),

  'a clean host has the domain that the general path finds': fc.property(
    fc.oneof(
      anyText,
      nearlyCanonical,
      nearlyCanonical.map((url) => url.slice('http://'.length)),
    ),
    (input) => {
      for (const answer of [getHost, getDomain, getPublicSuffix, getSubdomain]) {
        assert.equal(answer(input), answer(withTab(input)));
      }
    },
  ),

  'a domain that scans as canonical is one': fc.property(anyText, (input) => {
    const len = scanCanonicalDomain(input, 0);
    fc.pre(len >= 0);
    const output = new StringCanonOutput();
    assert.equal(canonicalizeHost(input, { begin: 0, len }, output).kind, 'domain');
    assert.equal(String(output), input.slice(0, len));
  }),
};
