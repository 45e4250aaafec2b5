import '@exodus/bytes/encoding.js';
import { percentEncodeAfterEncoding } from '@exodus/bytes/whatwg.js';
import { canonicalize, defaultSchemes, resolveRelative, URLBuffer } from '@gurl/util';

test.each([
  ['HTTPS://Example.COM:443/a/../b', 'https://example.com/b'],
  ['hTTp://example.com', 'http://example.com/'],
  [' \0ht\ttp://a\n.b/ c\r ', 'http://a.b/%20c'],
  ['http://a/\ud83d\n\ude00', 'http://a/%EF%BF%BD%EF%BF%BD'],
  ['ws://a:80', 'ws://a/'],
  ['wss://A:80', 'wss://a:80/'],
  ['FTP://a:21', 'ftp://a/'],
  ['http:a', 'http://a/'],
  ['file:C|/a', 'file:///C:/a'],
  ['git://Host/a/../b', 'git://Host/b'],
  ['MAILTO:A@B', 'mailto:A@B'],
  ['C:\\a', 'c:\\a'],
  ['http://__proto__/', 'http://__proto__/'],
  ['constructor://A:80', 'constructor://A:80'],
])('%j is %j', (input, spec) => {
  expect(canonicalize(input)).toMatchObject({ valid: true, spec, error: null });
  expect(canonicalize(Buffer.from(input))).toEqual(canonicalize(input));
});

test.each([
  ['HTTP://a b.COM/x/../y', 'http://a%20b.com/y', 'domain-to-ASCII', 'host', 8],
  ['  http://\ta\n^', 'http://a%5E/', 'domain-to-ASCII', 'host', 12],
  ['http://a:1x', 'http://a:1x/', 'port-invalid', 'port', 10],
  ['x://a^', 'x://a%5E', 'host-invalid-code-point', 'host', 5],
  ['example.com/é', 'example.com/%C3%A9', 'missing-scheme-non-relative-URL', 'scheme', 0],
  ['https://', 'https:///', 'host-missing', 'host', 8],
])('%j is invalid', (input, spec, code, component, offset) => {
  const error = { code, component, offset };
  expect(canonicalize(input)).toMatchObject({ valid: false, spec, error });
});

test('an offset into bytes counts bytes, broken ones too', () => {
  const bytes = Buffer.concat([Buffer.from('http://é'), Buffer.of(0xff), Buffer.from('@a:x')]);
  expect(canonicalize(bytes).error.offset).toBe(bytes.length - 1);
});

describe('resolveRelative', () => {
  test.each([
    ['http://u@a/b/c?q#r', '', 'http://u@a/b/c?q'],
    ['http://a/b/c?q#r', '#s', 'http://a/b/c?q#s'],
    ['http://a/b/c?q#r', '?é', 'http://a/b/c?%C3%A9'],
    ['http://a/b/c', 'd e', 'http://a/b/d%20e'],
    ['http://a/b/c', ' d', 'http://a/b/d'],
    ['http://a/b/c', '../../../d/.', 'http://a/d/'],
    ['http://[::1]:8/b/c', '\\d', 'http://[::1]:8/d'],
    ['http://a/b/c', '/\t/D', 'http://d/'],
    ['https://a/b/c', '//D:443', 'https://d/'],
    ['http://a/b/c', 'http:d', 'http://a/b/d'],
    ['http://a/b/c', 'https:d', 'https://d/'],
    ['file:///C:/a/b', '/c', 'file:///C:/c'],
    ['file:///C:/a/b', '../../..', 'file:///C:/'],
    ['file://h/a', 'D|/x', 'file://h/D:/x'],
    ['git://h', 'a', 'git://h/a'],
    ['x:/a', './/b', 'x:/.//b'],
    ['about:blank', '#a', 'about:blank#a'],
  ])('%j and %j', (base, reference, spec) => {
    expect(resolveRelative(base, reference)).toMatchObject({ valid: true, spec });
  });

  test.each([
    ['http://a/long/base', '//b c', 'domain-to-ASCII', 3],
    ['about:blank', 'a', 'missing-scheme-non-relative-URL', 0],
    ['nonsense', 'http://a/', 'base-invalid', 0],
  ])('%j and %j are invalid', (base, reference, code, offset) => {
    expect(resolveRelative(base, reference).error).toMatchObject({ code, offset });
  });
});

describe('schemes', () => {
  const schemes = defaultSchemes.with({ name: 'App', defaultPort: 7000 }, { name: 'constructor' });

  test('an added scheme is canonicalized as http is', () => {
    expect(canonicalize('APP://Host:7000\\a', { schemes }).spec).toBe('app://host/a');
    expect(canonicalize('constructor:A:80', { schemes }).spec).toBe('constructor://a:80/');
    expect(resolveRelative('app://h/a/b', '..\\c', { schemes }).spec).toBe('app://h/c');
  });

  test('the registry that it was added to is unchanged', () => {
    expect([schemes.isStandard('app'), schemes.defaultPort('app')]).toEqual([true, 7000]);
    expect(defaultSchemes.isStandard('app')).toBe(false);
    expect(defaultSchemes.defaultPort('__proto__')).toBeNull();
  });

  test.each([
    [{ name: 'HTTP' }, 'the URL Standard defines'],
    [{ name: 'a b' }, 'scheme.name'],
    [{ name: 'a', defaultPort: 65536 }, 'scheme.defaultPort'],
  ])('%j is refused', (scheme, message) => {
    expect(() => defaultSchemes.with(scheme)).toThrow(message);
  });
});

test.each([
  ['C:\\a b\\..\\c', 'file:///C:/c'],
  ['\\\\Server\\share', 'file://server/share'],
  ['\\\\?\\C:\\a', 'file:///C:/a'],
  ['\\\\?\\UNC\\server\\a', 'file://server/a'],
])('with windowsPaths, %j is %j whatever the base', (input, spec) => {
  expect(canonicalize(input, { windowsPaths: true }).spec).toBe(spec);
  expect(resolveRelative('http://a/', input, { windowsPaths: true }).spec).toBe(spec);
});

test('the query encoder is for the query alone, and not for WebSocket URLs', () => {
  const options = { queryEncoder: (text) => percentEncodeAfterEncoding('windows-1252', text, '') };
  expect(canonicalize('http://a/é?é#é', options).spec).toBe('http://a/%C3%A9?%E9#%C3%A9');
  expect(canonicalize('http://u@a/?é', options).spec).toBe('http://u@a/?%E9');
  expect(resolveRelative('http://a/', '?é', options).spec).toBe('http://a/?%E9');
  expect(canonicalize('ws://a/?é', options).spec).toBe('ws://a/?%C3%A9');
  expect(canonicalize('wss://u@a/?é', options).spec).toBe('wss://u@a/?%C3%A9');
});

test('the IDN converter is used on both paths', () => {
  const idnConverter = { toASCII: (name) => name.replace('ß', 'ss'), toUnicode: () => null };
  expect(canonicalize('http://faß.de', { idnConverter }).spec).toBe('http://fass.de/');
  expect(canonicalize('http://u@faß.de', { idnConverter }).spec).toBe('http://u@fass.de/');
});

describe('maxLength', () => {
  test.each([
    [undefined, 32 * 1024 * 1024],
    [20, 20],
  ])('of %p allows %d code units and no more', (maxLength, limit) => {
    const longest = 'http://a/'.padEnd(limit, '%41.');
    expect(canonicalize(longest, { maxLength }).valid).toBe(true);
    expect(canonicalize(`${longest}a`, { maxLength }).error).toMatchObject({
      code: 'URL-too-long',
      message: expect.stringContaining(`maxLength (${limit})`),
    });
  });
});

test('a URLBuffer can be its own base', () => {
  const url = new URLBuffer().canonicalize('http://u@a/b/c');
  expect(url.resolveRelative(url, 'd?e')).toMatchObject({
    spec: 'http://u@a/b/d?e',
    hostBegin: 9,
    pathEnd: 14,
  });
  expect(url.canonicalize('x').error).not.toBeNull();
  expect(url.canonicalize('http://a/').error).toBeNull();
});
