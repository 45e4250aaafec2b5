import {
  canonicalizeFileURL,
  canonicalizeHierarchicalURL,
  canonicalizePart,
  canonicalizeParts,
  canonicalizePathURL,
  canonicalizeSimpleTarget,
  canonicalizeSimpleURL,
  canonicalizeStandardURL,
  explainURL,
  RawCanonOutput,
  StringCanonOutput,
} from '@gurl/canon';
import {
  parseFileURL,
  parseMailtoURL,
  parsePathURL,
  parseReference,
  parseStandardURL,
  tokenize,
} from '@gurl/parse';

const KINDS = {
  standard: (input, to) => canonicalizeStandardURL(input, parseStandardURL(input), 7, to),
  file: (input, to) => canonicalizeFileURL(input, parseFileURL(input), to),
  hierarchical: (input, to) => canonicalizeHierarchicalURL(input, parseReference(input), to),
  path: (input, to) => canonicalizePathURL(input, parsePathURL(input), to),
  mailto: (input, to) => canonicalizePathURL(input, parseMailtoURL(input), to),
};

describe.each([StringCanonOutput, RawCanonOutput])('into a %p', (Output) => {
  test.each([
    ['standard', 'APP://U:@Host:07/a/../b?é#é', 'app://U@host/b?%C3%A9#%C3%A9', undefined],
    ['standard', 'http://:@h:80', 'http://h:80/', undefined],
    ['standard', 'HTTP://a b.COM/x/../y', 'http://a%20b.com/y', 'domain-to-ASCII'],
    ['standard', 'http://h:x/', 'http://h:x/', 'port-invalid'],
    ['standard', 'http://', 'http:///', 'host-missing'],
    ['file', 'FILE://LocalHost/a', 'file:///a', undefined],
    ['file', 'c|\\a b', 'file:///c:/a%20b', undefined],
    ['file', '\\\\Server\\share', 'file://server/share', undefined],
    ['file', '/etc/../hosts', 'file:///hosts', undefined],
    ['hierarchical', 'GIT://Host:80/a/../b', 'git://Host:80/b', undefined],
    ['hierarchical', 'x:/a/..//b', 'x:/.//b', undefined],
    ['hierarchical', 'x://u@/', 'x://u@/', 'host-missing'],
    ['path', 'DATA:a b/../é?c d#e f', 'data:a b/../%C3%A9?c%20d#e%20f', undefined],
    ['mailto', 'MAILTO:A@B?x=é', 'mailto:A@B?x=%C3%A9', undefined],
  ])('%s: %j', (kind, text, expected, code) => {
    for (const input of [text, Buffer.from(text)]) {
      const output = new Output();
      const { valid, error } = KINDS[kind](input, output);
      expect([String(output), valid, error?.code]).toEqual([expected, !code, code]);
    }
  });

  test('components count from the start of the output, which can be used again', () => {
    const output = new Output();
    output.append('GET ');
    expect(KINDS.standard('http://H/', output).parsed.host).toEqual({ begin: 11, len: 1 });
    output.reset();
    KINDS.path('a:b', output);
    expect([String(output), output.length]).toEqual(['a:b', 3]);
  });

  test('a text of very many pieces comes out whole', () => {
    const output = new Output();
    KINDS.path(`a:${'é'.repeat(20_000)}`, output);
    expect(String(output)).toBe(`a:${'%C3%A9'.repeat(20_000)}`);
  });
});

test('a RawCanonOutput grows, and keeps its buffer across reset', () => {
  const output = new RawCanonOutput(2);
  output.append('a');
  output.append('bcd');
  const { buffer } = output.bytes;
  expect([...output.bytes]).toEqual([97, 98, 99, 100]);
  output.reset();
  output.append('e');
  expect(output.bytes.buffer).toBe(buffer);
});

describe('the deprecated functions for simple URLs', () => {
  test.each([
    ['http://a.b:81/c?d#e', 'http://a.b:81/c?d#e', [10, 13, 15, 17]],
    ['http://1.2.3.4', 'http://1.2.3.4/', [14, 14, 15, 15]],
    ['http://É:80?é', 'http://xn--9ca/?%C3%A9', [14, 14, 15, 22]],
    ['http://a/b/../c d#e f', 'http://a/c%20d#e%20f', [8, 8, 14, 14]],
  ])('take %j', (input, spec, [hostEnd, pathBegin, pathEnd, queryEnd]) => {
    const layout = {};
    expect(canonicalizeSimpleURL(input, 7, 80, layout)).toBe(true);
    const offsets = { schemeEnd: 4, hostBegin: 7, hostEnd, pathBegin, pathEnd, queryEnd };
    expect(layout).toEqual({ spec, ...offsets });
  });

  test.each(['u@a/', '[::1]/', 'a:080/', 'a/\tb', 'a/b ', 'a\\b', '/a', 'a.1/', ''])(
    'say nothing of http://%s',
    (rest) => {
      const layout = {};
      expect([canonicalizeSimpleURL(`http://${rest}`, 7, 80, layout), layout]).toEqual([false, {}]);
    },
  );

  test('can start after an authority that is known to be canonical', () => {
    const layout = {};
    expect(canonicalizeSimpleTarget('http://u@h/a/../b?c', 10, layout)).toBe(true);
    expect(layout).toEqual({ spec: 'http://u@h/b?c', pathEnd: 12, queryEnd: 14 });
  });
});

test('an empty URL has a readable form under a converter too', () => {
  const output = new StringCanonOutput();
  canonicalizeStandardURL('', parseStandardURL(''), 80, output, { queryEncoder: String });
  expect(String(output)).toBe('///');
});

test.each([80.5, NaN, 65616])('a default port of %d is no port', (defaultPort) => {
  const ports = ['80', '00', '080'].map((port) =>
    canonicalizePart('port', port, { kind: 'standard', defaultPort }),
  );
  expect(ports).toEqual(['80', '0', '80']);
});

test.each([
  ['HTTP://a.com', 'http://a.com/', null],
  [' ht\ttp://é@a:8x/b c', 'http://%C3%A9@a:8x/b%20c', ['port-invalid', 'port', 14]],
  ['x://😀 /', 'x://%F0%9F%98%80%20/', ['host-invalid-code-point', 'host', 6]],
  [' a b?c d', 'a b?c%20d', ['missing-scheme-non-relative-URL', 'scheme', 1]],
])('explainURL of %j', (text, spec, fault) => {
  const layout = {};
  const error = explainURL(text, layout);
  expect([layout.spec, error && [error.code, error.component, error.offset]]).toEqual([
    spec,
    fault,
  ]);
});

test.each([
  [{ path: '/a?b', query: 'c#d' }, 'http://a.com/a%3Fb?c%23d', null],
  [{ port: '8x' }, 'http://a.com:8x/', ['port-invalid', 'port', 1]],
])('canonicalizeParts with %j', (changes, spec, fault) => {
  const layout = {};
  const parts = { ...tokenize('HTTP://A.com:80'), ...changes };
  const error = canonicalizeParts(parts, { kind: 'standard', defaultPort: 80 }, layout);
  expect([layout.spec, error && [error.code, error.component, error.offset]]).toEqual([
    spec,
    fault,
  ]);
});
