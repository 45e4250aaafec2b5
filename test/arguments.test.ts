// A value of the wrong type gets a TypeError that names the argument.
import * as canon from '@gurl/canon';
import { GURL } from '@gurl/gurl';
import * as parse from '@gurl/parse';
import * as psl from '@gurl/psl';
import * as util from '@gurl/util';

const input = 'http://a.com/';
const text = input;
const component = { begin: 0, len: 1 };
const parsed = parse.parseStandardURL(input);
const output = new canon.StringCanonOutput();
const options = {};
const layout = new util.URLBuffer().canonicalize(input);
const url = new GURL(input);
const host = 'a.com';

/** An owner, the names of its functions, and sound arguments for them under their own names. */
const SIGNATURES = [
  [parse, 'extractScheme parseStandardURL parseFileURL parsePathURL parseMailtoURL', { input }],
  [parse, 'parseReference parseRequestTarget', { input }],
  [parse, 'parseAuthority', { input, authority: component }],
  [parse, 'parsePort', { input, port: component }],
  [parse, 'extractFileName', { input, path: component }],
  [parse, 'iterateQuery', { input, query: component }],
  [parse, 'tokenize', { text, parser: parse.parseReference }],

  [canon, 'canonicalizeStandardURL', { input, parsed, defaultPort: 80, output, options }],
  [canon, 'canonicalizeFileURL', { input, parsed, output, options }],
  [canon, 'canonicalizeHierarchicalURL canonicalizePathURL', { input, parsed, output }],
  [canon, 'canonicalizeScheme canonicalizeUserInfo', { input, component, output }],
  [canon, 'canonicalizeOpaqueHost canonicalizeRef', { input, component, output }],
  [canon, 'canonicalizeHost', { input, component, output, options }],
  [canon, 'canonicalizePort', { input, component, defaultPort: 80, output }],
  [canon, 'canonicalizePath', { input, component, kind: 'file', output }],
  [canon, 'canonicalizeQuery', { input, component, kind: 'file', output, options }],
  [canon, 'canonicalizeSimpleURL', { text, hostBegin: 7, defaultPort: 80, layout, options }],
  [canon, 'canonicalizeSimpleTarget', { text, pathBegin: 12, layout, options }],
  [canon, 'scanCanonicalDomain', { text, begin: 7 }],
  [canon, 'domainToASCII domainToUnicode', { domain: host, options }],
  [canon, 'percentEncode', { text, set: 'path' }],
  [canon, 'percentDecode', { text }],
  [canon, 'removeURLWhitespace', { input }],
  [canon, 'decodeUTF8', { bytes: new Uint8Array() }],
  [canon, 'utf8Offset', { bytes: new Uint8Array(), offset: 0 }],
  [output, 'append', { text }],
  [new canon.RawCanonOutput(), 'append', { text }],

  [util, 'canonicalize normalizeURL', { input, options }],
  [util, 'resolveRelative', { base: input, reference: input, options }],
  [util, 'replaceComponents', { input, replacements: {}, options }],
  [util, 'fixupURL', { typed: input, options }],
  [util, 'filePathToURL', { path: '/a', options: { platform: 'posix' } }],
  [util, 'urlToFilePath', { url: 'file:///a', options: { platform: 'posix' } }],
  [util, 'domainIs', { host, domain: host }],
  [util, 'hostIsIPAddress', { host }],
  [util.defaultSchemes, 'isStandard defaultPort', { scheme: 'a' }],
  [util.defaultSchemes, 'with', { scheme: { name: 'a' } }],
  [layout, 'resolveRelative', { base: layout, reference: input, options }],
  [layout, 'replaceComponents', { url: layout, replacements: {}, options }],

  [{ GURL: (...values) => new GURL(...values) }, 'GURL', { input, baseOrOptions: input }],
  [GURL, 'fromParts', { parts: {}, options }],
  [url, 'resolve', { reference: input }],
  [url, 'replace', { replacements: {} }],
  [url, 'getParam getParams', { name: 'a' }],
  [url, 'withParam', { name: 'a', value: 'b' }],
  [url, 'withoutParams', { names: 'a' }],
  [url, 'equals equalsIgnoringRef compare', { other: url }],
  [url, 'schemeIs', { scheme: 'a' }],
  [url, 'domainIs', { domain: host }],
  [url.origin, 'isSameOriginWith', { other: url.origin }],

  [psl, 'getDomain getPublicSuffix getSubdomain parseDomain', { input, options }],
  [psl, 'getDomainAndRegistry getRegistryLength getEffectiveTLDLength', { input, options }],
  [psl, 'hostHasRegistryControlledDomain', { input, options }],
  [psl, 'getHost', { input }],
  [psl, 'getCanonicalHostRegistryLength permissiveGetHostRegistryLength', { host, options }],
  [psl, 'sameDomainOrHost', { a: host, b: host, options }],
  [psl, 'canSetCookie', { host, domainAttribute: host, options }],
  [psl.InternetDomainName, 'from', { domain: host, options }],
  [psl.InternetDomainName, 'isValid', { name: host }],
  [psl.InternetDomainName.from(host), 'child', { leftParts: 'a' }],
  [psl.PublicSuffixList, 'parse', { texts: 'com' }],
  [psl.PublicSuffixList.parse('com'), 'extend', { texts: 'com' }],
  [psl.PublicSuffixList.parse('com'), 'formatTree', { options }],
];

const CASES = SIGNATURES.flatMap(([owner, names, sound]) =>
  names.split(' ').map((name) => ({ owner, name, sound })),
);

function expectNamed(call, name) {
  const message = expect.stringMatching(new RegExp(`^(each of )?${name}\\b.* must be `));
  expect(call).toThrow(expect.objectContaining({ name: 'TypeError', message }));
}

test.each(CASES)('$name', ({ owner, name, sound }) => {
  owner[name](...Object.values(sound));
  for (const argument of Object.keys(sound)) {
    expectNamed(() => owner[name](...Object.values({ ...sound, [argument]: true })), argument);
  }
});

test.each([parse, canon, util, psl])('every exported function is in the table', (library) => {
  const functions = Object.entries(library).filter(
    ([name, value]) => typeof value === 'function' && /^[a-z]/.test(name),
  );
  const isListed = (value) => CASES.some(({ owner, name }) => owner[name] === value);
  expect(functions.filter(([, value]) => !isListed(value))).toEqual([]);
});

test.each([
  [util.canonicalize, 'schemes windowsPaths maxLength idnConverter queryEncoder'],
  [util.normalizeURL, 'dropRef dropCredentials dropParams dropTrailingSlash dropWWW sortParams'],
  [canon.domainToASCII, 'idnConverter queryEncoder'],
  [psl.getDomain, 'includePrivate includeUnknown strict list'],
  [(text, options) => new GURL(text, options), 'base maxLength'],
])('each option of %p', (call, names) => {
  for (const name of names.split(' ')) {
    expectNamed(() => call(input, { [name]: {} }), `options.${name}`);
  }
});

test.each([new URL(input), Buffer.from(input), new String(input), null])(
  'the base %p is not taken for empty options',
  (base) => expectNamed(() => new GURL('a', base), 'baseOrOptions'),
);

test('a Parsed of another text is refused', () => {
  expectNamed(() => canon.canonicalizeStandardURL('http:', parsed, 80, output), 'parsed');
});
