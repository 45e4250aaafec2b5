import { displayURL } from '@gurl/display';
import { GURL } from '@gurl/gurl';

test.each([
  [
    'HTTPS://ann:pw@xn--bcher-kva.de:8443/%c3%a9?%E6%9D%B1#%F0%9F%98%80',
    'https://bücher.de:8443/é?東#😀',
  ],
  ['https://:pw@ex\u0430mple.com', 'https://xn--exmple-4nf.com/'],
  ['https://a/%41%2F%25C3%25A9%20', 'https://a/%41%2F%25C3%25A9%20'],
  ['https://a/%C3%C3%A9%A9', 'https://a/%C3é%A9'],
  ['ssh://ann@xn--bcher-kva.de/%C3%A9', 'ssh://xn--bcher-kva.de/é'],
  ['ssh://%C3%A9/', 'ssh://%C3%A9/'],
  ['file://xn--bcher-kva.de/a', 'file://bücher.de/a'],
  ['file:///%C3%A9', 'file:///é'],
  ['mailto:ann@example.com', 'mailto:ann@example.com'],
  ['http://ann@[::1]/', 'http://[::1]/'],
  ['/relative', null],
  ['https://a:x/', null],
])('%s', (url, expected) => expect(displayURL(url)).toBe(expected));

test.each([
  ...['%FF', '%C0%AF', '%E0%80%AF', '%ED%A0%80', '%F4%90%80%80', '%E6%9D'],
  ...Array.from(
    '\x85\xa0\xad\u034f\u061c\u115f\u2003\u200b\u200d\u200f\u2028\u202e\u2066\u2800\u3000\u3164\ue000\ufe0f\ufeff\ufffd\uffff\u{e0041}\u{10ffff}🔏🔐🔒🔓',
    encodeURIComponent,
  ),
])('%s stays escaped', (escapes) => {
  expect(displayURL(`https://a/${escapes}%C3%A9`)).toBe(`https://a/${escapes}é`);
});

test.each([
  ['https://ann@a.com/', 'a.com'],
  ['https://a.com:8443/', 'a.com:8443'],
  ['https://a.com/b/', 'a.com/b/'],
  ['https://a.com//', 'a.com//'],
  ['https://a.com/?', 'a.com/?'],
  ['http://a.com/', 'http://a.com'],
  ['ssh://a.com/', 'ssh://a.com/'],
  ['file:///', 'file:///'],
])('%s is %s for short', (url, expected) =>
  expect(displayURL(url, { short: true })).toBe(expected),
);

test.each([
  ['view-source:https://ann:pw@a.com/%C3%A9?b#c', 'view-source:https://a.com/é?b#c'],
  ['blob:https://ann:pw@a.com/1f', 'blob:https://a.com/1f'],
  [
    'VIEW-SOURCE:View-Source:BLOB:http://ann@a.com/1f',
    'view-source:view-source:blob:http://a.com/1f',
  ],
  ['view-source: blob:\thttps:\\\\ann:p@w@a.com', 'view-source: blob:https://a.com/'],
  ['view-source:https:ann:pw@a.com/@b', 'view-source:https://a.com/@b'],
  ['view-source:blob://ann:pw@a/b', 'view-source:blob://a/b'],
  ['view-source://ann:pw@a/b', 'view-source://a/b'],
  ['view-source:https://ex\u0430mple.com/', 'view-source:https://xn--exmple-4nf.com/'],
  ['blob:https://ex%D0%B0mple.com/1f', 'blob:https://xn--exmple-4nf.com/1f'],
  ['view-source:https://xn--bcher-kva.de/', 'view-source:https://bücher.de/'],
  ['blob:https://xn--bcher-kva.de/1f', 'blob:https://xn--bcher-kva.de/1f'],
  ['view-source:https://ann:pw@\u0430.com:x/@b', 'view-source:https://%D0%B0.com:x/@b'],
  ['view-source://ann:pw@a:x', null],
  ['view-source:view-source://ann:pw@a:x', 'view-source:view-source://a:x'],
  ['blob:null/1f', 'blob:null/1f'],
  ['blob:', 'blob:'],
])('the URL inside %s', (url, expected) => {
  expect([displayURL(url), displayURL(url, { short: true })]).toEqual([expected, expected]);
});

test('wrappers may be nested to any depth', () => {
  const wrappers = 'view-source:blob:'.repeat(50_000);
  expect(displayURL(`${wrappers}https://ann:pw@a.com/`)).toBe(`${wrappers}https://a.com/`);
});

test('protect', () => {
  expect(displayURL('view-source:https://exämple.com/', { protect: ['example.com'] })).toBe(
    'view-source:https://xn--exmple-cua.com/',
  );
  expect(displayURL('https://exämple.com/é', { protect: ['example.com'] })).toBe(
    'https://xn--exmple-cua.com/é',
  );
});

test('URL objects', () => {
  const urls = [new GURL('http://é.fr'), new URL('http://é.fr'), new GURL('http://a:x')];
  expect(urls.map((url) => displayURL(url))).toEqual(['http://é.fr/', 'http://é.fr/', null]);
});
