// Each fast path against something that shares no code with it. fast-paths.slow.ts breaks each on
// purpose, to show that its property can fail.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import * as oracle from 'whatwg-url';
import {
  canonicalizeFileURL,
  canonicalizeHierarchicalURL,
  canonicalizeHost,
  canonicalizePart,
  canonicalizePathURL,
  canonicalizeStandardURL,
  removeURLWhitespace,
  scanCanonicalDomain,
  StringCanonOutput,
} from '@gurl/canon';
import {
  parseFileURL,
  parsePathURL,
  parseReference,
  parseStandardURL,
  tokenize,
} from '@gurl/parse';
import { getDomain, getHost, getPublicSuffix } from '@gurl/psl';
import { canonicalize, defaultSchemes, isValidURL, replaceComponents, URLBuffer } from '@gurl/util';
import { plainAnswers, readRules } from '../../packages/psl/test/plain-algorithm';
import { absoluteURL, anyText, host, path, port, text } from '../support/arbitraries';
import { same } from '../support/same';

/** Texts that pass the lengths at which the patterns, the codecs and the shared writer change. */
const stretched = (source) =>
  fc
    .tuple(
      source,
      fc.nat(),
      fc.constantFrom('x', 'é', '/a', '/..', '/b/%2e%2e', 'a b'),
      fc.constantFrom(0, 0, 0, 0, 50, 150, 1500, 9000),
    )
    .map(([text, where, unit, count]) => {
      const at = where % (text.length + 1);
      return text.slice(0, at) + unit.repeat(count) + text.slice(at);
    });

/** Canonical URLs with at most one character more: the fast path's borderline. */
const nearlyCanonical = fc
  .tuple(absoluteURL, fc.nat(), fc.integer({ min: -40, max: 0x80 }))
  .map(([url, where, code]) => {
    const { spec } = canonicalize(url);
    const at = where % (spec.length + 1);
    return spec.slice(0, at) + (code < 0 ? '' : String.fromCharCode(code)) + spec.slice(at);
  });

/** The URL as the parsers and canon's functions for ranges make it, with no fast path. */
function byRanges(input) {
  const text = removeURLWhitespace(input.replace(/^[\0- ]+|[\0- ]+$/g, ''));
  const [, scheme, slash] = /^([a-z][a-z\d+.-]*):(\/?)/i.exec(text) ?? [];
  if (!scheme) return null;
  const name = scheme.toLowerCase();
  const output = new StringCanonOutput();
  let result;
  if (name === 'file') result = canonicalizeFileURL(text, parseFileURL(text), output);
  else if (defaultSchemes.isStandard(name))
    result = canonicalizeStandardURL(
      text,
      parseStandardURL(text),
      defaultSchemes.defaultPort(name),
      output,
    );
  else if (slash) result = canonicalizeHierarchicalURL(text, parseReference(text), output);
  else result = canonicalizePathURL(text, parsePathURL(text), output);
  return result.valid ? [String(output), result.parsed] : null;
}

const anEdit = fc.dictionary(
  fc.constantFrom('scheme', 'username', 'password', 'host', 'port', 'path', 'query', 'ref'),
  fc.oneof(fc.constantFrom(null, '', 'https', '443'), host, path, text),
  { maxKeys: 3 },
);

const PART_WRITERS = {
  username: (value) => ({ username: value, host: 'h' }),
  host: (value) => ({ host: value }),
  port: (value) => ({ host: 'h', port: value }),
  path: (value) => ({ host: 'h', path: value }),
  query: (value) => ({ host: 'h', query: value }),
  ref: (value) => ({ host: 'h', ref: value }),
};

const RULES = readRules(readFileSync('packages/psl/data/public_suffix_list.dat', 'utf8'));
const RULE_SET = new Set(RULES);

/** A name at, under or one character away from a rule of the bundled list. */
const nameNearRule = fc
  .tuple(
    fc.constantFrom('', 'a.', 'www.Example.', 'x-1.y_2.'),
    fc.nat(RULES.length - 1),
    fc.nat(),
    fc.constantFrom('', '', '', 'a', 'Z', '0', '-', '_', '.', 'é', '%41', '\t', '<'),
    fc.boolean(),
  )
  .map(([start, rule, where, inserted, isUpperCase]) => {
    const name = start + RULES[rule].replace(/^!|^\*\./, '');
    const at = where % (name.length + 1);
    const changed = name.slice(0, at) + inserted + name.slice(at);
    return isUpperCase ? changed.toUpperCase() : changed;
  });

const aroundName = fc.constantFrom(
  ['', ''],
  ['http://', ''],
  ['https://', '/a.b?c'],
  ['wss://u:p@', ':8/'],
);

export const fastPaths = {
  'every way of reading a URL gives what the ranges give': fc.property(
    stretched(fc.oneof(nearlyCanonical, absoluteURL)),
    (input) => {
      const expected = byRanges(input);
      const url = new URLBuffer();
      same(url.tryRead(input) ? [url.spec, url.parsed] : null, expected);
      assert.equal(isValidURL(input), expected !== null);
    },
  ),

  'an edit in place gives what building the URL anew gives': fc.property(
    fc.oneof(
      nearlyCanonical,
      fc.constantFrom('http://a:443/', 'ws://u:p@a:443/b?c#d', 'x://a:443'),
    ),
    anEdit,
    (input, edit) => {
      const { valid, spec, parsed } = canonicalize(input);
      fc.pre(valid);
      const edited = replaceComponents(spec, edit);
      fc.pre(edited.valid && !spec.includes('\\'));
      same(edited, replaceComponents('', { ...tokenize(spec, () => parsed), ...edit }));
    },
  ),

  'a part alone is what it is in a URL built from parts': fc.property(
    fc.constantFrom(...Object.keys(PART_WRITERS)),
    fc.oneof(host, port, path, text),
    (part, value) => {
      const built = replaceComponents('', { scheme: 'http', ...PART_WRITERS[part](value) });
      const alone = canonicalizePart(part, value, { kind: 'standard', defaultPort: 80 });
      fc.pre(alone === value && value !== '');
      assert.equal(tokenize(built.spec, () => built.parsed)[part], value);
    },
  ),

  "a name has whatwg-url's host, and the plain algorithm's suffix and domain": fc.property(
    nameNearRule,
    aroundName,
    (name, [before, after]) => {
      const input = before + name + after;
      const expected = oracle.URL.parse(`http://${name}`)?.hostname ?? null;
      assert.equal(getHost(input), expected);
      if (expected === null || expected.split('.').includes('')) return;
      same([getPublicSuffix(input), getDomain(input)], plainAnswers(RULE_SET, expected));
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
