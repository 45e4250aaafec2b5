import {
  parseFileURL,
  parseMailtoURL,
  parsePathURL,
  parseReference,
  parseRequestTarget,
  parseStandardURL,
  tokenize,
} from '@gurl/parse';

/** Each row is an input and the parts that are present in it. */
function describeParser(parser, rows) {
  describe(parser.name, () => {
    test.each(rows)('%j', (input, expected) => {
      const present = Object.entries(tokenize(input, parser)).filter(([, text]) => text !== null);
      expect(Object.fromEntries(present)).toEqual(expected);
      expect(parser(Buffer.from(input))).toEqual(parser(input));
    });
  });
}

describeParser(parseStandardURL, [
  [
    'http://u:p@h:1/a?q#r',
    {
      scheme: 'http',
      username: 'u',
      password: 'p',
      host: 'h',
      port: '1',
      path: '/a',
      query: 'q',
      ref: 'r',
    },
  ],
  [
    'http://:@h:?#',
    { scheme: 'http', username: '', password: '', host: 'h', port: '', query: '', ref: '' },
  ],
  ['http:h', { scheme: 'http', host: 'h' }],
  ['http:\\\\/h\\a', { scheme: 'http', host: 'h', path: '\\a' }],
  ['http://a@b:c@h', { scheme: 'http', username: 'a@b', password: 'c', host: 'h' }],
  ['http://[::1]:x', { scheme: 'http', host: '[::1]', port: 'x' }],
  ['http://h:99999', { scheme: 'http', host: 'h', port: '99999' }],
  ['http://h#a?b#c', { scheme: 'http', host: 'h', ref: 'a?b#c' }],
  [' \0HTTP://H/a b\n', { scheme: 'HTTP', host: 'H', path: '/a b' }],
  ['example.com/a:b', { host: 'example.com', path: '/a:b' }],
  ['', { host: '' }],
]);

describeParser(parseFileURL, [
  ['file:///a/b?q#r', { scheme: 'file', host: '', path: '/a/b', query: 'q', ref: 'r' }],
  ['file://server/share', { scheme: 'file', host: 'server', path: '/share' }],
  ['file://a:1/b', { scheme: 'file', host: 'a:1', path: '/b' }],
  ['file://C:/a', { scheme: 'file', path: 'C:/a' }],
  ['file:c|\\a', { scheme: 'file', path: 'c|\\a' }],
  ['C:\\a', { path: 'C:\\a' }],
  ['\\\\server\\share', { host: 'server', path: '\\share' }],
  ['/a:b', { path: '/a:b' }],
]);

describeParser(parsePathURL, [
  ['javascript://a?b#c', { scheme: 'javascript', path: '//a?b#c' }],
  [' about:blank ', { scheme: 'about', path: 'blank' }],
  ['about:', { scheme: 'about' }],
  ['nothing', { path: 'nothing' }],
]);

describeParser(parseMailtoURL, [
  ['mailto:a@b,c@d?subject=x', { scheme: 'mailto', path: 'a@b,c@d', query: 'subject=x' }],
  ['mailto:?to=a', { scheme: 'mailto', query: 'to=a' }],
  ['mailto:', { scheme: 'mailto' }],
]);

describeParser(parseReference, [
  ['git://u@h:1/a', { scheme: 'git', username: 'u', host: 'h', port: '1', path: '/a' }],
  ['urn:a:b?q#r', { scheme: 'urn', path: 'a:b', query: 'q', ref: 'r' }],
  ['//h/a', { host: 'h', path: '/a' }],
  ['http:/a', { scheme: 'http', path: '/a' }],
  ['http:///a', { scheme: 'http', host: '', path: '/a' }],
  ['x://h\\a/b', { scheme: 'x', host: 'h\\a', path: '/b' }],
  ['../a:b', { path: '../a:b' }],
  [':a', { path: ':a' }],
  ['?a:b', { query: 'a:b' }],
  ['#', { ref: '' }],
  ['', {}],
]);

describeParser(parseRequestTarget, [
  ['//a/b?q', { path: '//a/b', query: 'q' }],
  ['http://h/a', { scheme: 'http', host: 'h', path: '/a' }],
  ['example.com:443', { host: 'example.com', port: '443' }],
  ['[::1]:443', { host: '[::1]', port: '443' }],
  ['*', { path: '*' }],
]);

test('a component is absent, empty or nonempty', () => {
  const { query, ref, port } = parseStandardURL('http://h/?#ab');
  expect([port.len, query, ref]).toEqual([-1, { begin: 10, len: 0 }, { begin: 11, len: 2 }]);
});

test('offsets count the units of the input', () => {
  expect(parseStandardURL('http://é/a').path.begin).toBe(8);
  expect(parseStandardURL(Buffer.from('http://é/a')).path.begin).toBe(9);
});

test('tokenize splits a generic reference by default', () => {
  expect(tokenize('a/b')).toMatchObject({ host: null, path: 'a/b' });
});
