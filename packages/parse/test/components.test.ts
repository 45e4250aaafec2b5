import {
  extractFileName,
  extractScheme,
  iterateQuery,
  parseAuthority,
  parsePort,
  parseReference,
  PORT_INVALID,
  PORT_UNSPECIFIED,
} from '@gurl/parse';

const textOf = (input, { begin, len }) => (len < 0 ? null : input.slice(begin, begin + len));

test.each([
  ['http://a', 'http'],
  ['  About:x', 'About'],
  ['example.com:80', 'example.com'],
  [':a', ''],
  ['a/b:c', null],
  ['a', null],
])('the scheme of %j is %j', (input, scheme) => {
  expect(textOf(input, extractScheme(input))).toBe(scheme);
});

test.each([
  ['u:p@h:1', ['u', 'p', 'h', '1']],
  ['u:p:q@h', ['u', 'p:q', 'h', null]],
  ['@h:', ['', null, 'h', '']],
  ['[::1]', [null, null, '[::1]', null]],
  ['h:1:2', [null, null, 'h', '1:2']],
  ['', [null, null, '', null]],
])('the authority %j', (input, parts) => {
  expect(Object.values(parseAuthority(input)).map((part) => textOf(input, part))).toEqual(parts);
});

test.each([
  ['80', 80],
  ['0', 0],
  ['0000000000000000000080', 80],
  ['65535', 65535],
  ['65536', PORT_INVALID],
  ['8a', PORT_INVALID],
  ['-1', PORT_INVALID],
  ['', PORT_UNSPECIFIED],
])('the port %j is %d', (input, port) => {
  expect(parsePort(input)).toBe(port);
});

test.each([
  ['/a/b.html', 'b.html'],
  ['/a;x/b.html;v=1', 'b.html'],
  ['\\a\\b', 'b'],
  ['/a/', ''],
])('the file name in %j is %j', (path, name) => {
  expect(textOf(path, extractFileName(path))).toBe(name);
});

test.each([
  ['a=1&b=&c', 'a,1 b, c,null'],
  ['a==b', 'a,=b'],
  ['a&&=b', 'a,null ,null ,b'],
  ['', ''],
])('the pairs of %j', (query, expected) => {
  const pairs = [...iterateQuery(query)].map(
    ({ key, value }) => `${textOf(query, key)},${textOf(query, value)}`,
  );
  expect(pairs.join(' ')).toBe(expected);
});

test('each function takes a component of a larger text', () => {
  const url = 'x://h:81/a/b?k=v#c/d&e';
  const { port, path, query, username } = parseReference(url);
  expect(parsePort(url, port)).toBe(81);
  expect(textOf(url, extractFileName(url, path))).toBe('b');
  expect([...iterateQuery(url, query)].map(({ value }) => textOf(url, value))).toEqual(['v']);
  expect(textOf(url, parseAuthority(url, { begin: 4, len: 4 }).port)).toBe('81');
  expect([...iterateQuery(url, username)]).toEqual([]);
  expect(extractFileName(url, username).len).toBe(-1);
});
