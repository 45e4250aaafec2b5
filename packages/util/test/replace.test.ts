import { replaceComponents } from '@gurl/util';

const URL = 'http://u:p@h:81/a?q#r';

test.each([
  [URL, { host: 'É.com', query: null }, 'http://u:p@xn--9ca.com:81/a#r'],
  [URL, { username: null, password: null, port: 80, ref: '' }, 'http://h/a?q#'],
  [URL, { username: 'a:b@c/' }, 'http://a%3Ab%40c%2F:p@h:81/a?q#r'],
  [URL, { path: 'b/../c?d#e' }, 'http://u:p@h:81/c%3Fd%23e?q#r'],
  [URL, { query: 'a#b\n' }, 'http://u:p@h:81/a?a%23b%0A#r'],
  [URL, { path: null, host: undefined }, 'http://u:p@h:81/?q#r'],
  ['svn+ssh://Host:443/a\\b', { scheme: 'https' }, 'https://host/a%5Cb'],
  ['https://h/a', { scheme: 'git' }, 'git://h/a'],
  ['http://h/a', { scheme: 'file' }, 'file://h/a'],
  ['x://h//a', { host: null }, 'x:/.//a'],
  ['mailto:a@b', { path: 'c?d' }, 'mailto:c%3Fd'],
  ['mailto:a@b', { scheme: 'https', host: 'h', path: '/' }, 'https://h/'],
  ['', { scheme: 'https', host: 'h', port: 8, query: 'q' }, 'https://h:8/?q'],
  ['', { scheme: 'tel', path: '+1' }, 'tel:+1'],
])('%j with %j', (input, replacements, spec) => {
  expect(replaceComponents(input, replacements)).toMatchObject({ valid: true, spec });
});

test.each([
  [URL, { host: 'a/b' }, 'domain-to-ASCII', 1],
  [URL, { host: 'a:1' }, 'domain-to-ASCII', 1],
  [URL, { host: 'ab@c' }, 'domain-to-ASCII', 2],
  ['x://h/', { host: 'a?b' }, 'host-invalid-code-point', 1],
  [URL, { host: null }, 'host-missing', 0],
  [URL, { port: '80/' }, 'port-invalid', 2],
  [URL, { port: 65536 }, 'port-out-of-range', 0],
  [URL, { scheme: 'https:' }, 'scheme-invalid', 5],
  [URL, { scheme: 'file' }, 'component-not-allowed', 0],
  ['mailto:a@b', { host: 'h' }, 'path-opaque', 0],
  ['', { host: 'h' }, 'missing-scheme-non-relative-URL', 0],
  ['x://a b/', { host: 'a' }, 'host-invalid-code-point', 5],
  ['x://a b/', { path: '/c' }, 'host-invalid-code-point', 5],
])('%j with %j is invalid', (input, replacements, code, offset) => {
  expect(replaceComponents(input, replacements).error).toMatchObject({ code, offset });
});

test('a misspelt part is not ignored', () => {
  expect(() => replaceComponents(URL, { hash: 'a' })).toThrow('replacements.hash must be one of');
});

test.each([new Map([['host', 'b']]), Object.create({ host: 'b' })])('nor is %p', (replacements) => {
  expect(() => replaceComponents(URL, replacements)).toThrow('must be a plain object');
});

test('maxLength counts the delimiters', () => {
  const edit = (ref) => replaceComponents(URL, { ref }, { maxLength: URL.length });
  expect([edit('s').valid, edit('ss').error.code]).toEqual([true, 'URL-too-long']);
});
