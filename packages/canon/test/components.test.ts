import '@exodus/bytes/encoding.js';
import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { percentEncodeAfterEncoding } from '@exodus/bytes/whatwg.js';
import {
  canonicalizePath,
  canonicalizePort,
  canonicalizeQuery,
  canonicalizeRef,
  canonicalizeScheme,
  canonicalizeUserInfo,
} from '@gurl/canon';
import { written } from './written';

const path = (input, kind) => written(input, (t, all, to) => canonicalizePath(t, all, kind, to));
const port = (input) => written(input, (t, all, to) => canonicalizePort(t, all, 80, to));
const query = (input, kind, options) =>
  written(input, (t, all, to) => canonicalizeQuery(t, all, kind, to, options));

test.each([
  ['HTTP', 'http', undefined],
  ['Git+SSH.1-x', 'git+ssh.1-x', undefined],
  ['1a', '1a', 'scheme-invalid'],
  ['a b', 'a%20b', 'scheme-invalid'],
  ['', '', 'missing-scheme-non-relative-URL'],
])('the scheme %j', (input, text, code) => {
  const result = written(input, canonicalizeScheme);
  expect([result.text, result.error?.code]).toEqual([text, code]);
});

test.each([
  ['0081', '81', undefined],
  ['080', '', undefined],
  ['', '', undefined],
  ['0', '0', undefined],
  ['65535', '65535', undefined],
  ['65536', '65536', 'port-out-of-range'],
  ['8 0', '8%200', 'port-invalid'],
])('the port %j', (input, text, code) => {
  const result = port(input);
  expect([result.text, result.error?.code]).toEqual([text, code]);
  expect(result.component.len).toBe(text.length || -1);
});

test.each([
  ['standard', '', '/'],
  ['standard', 'a', '/a'],
  ['standard', '/a/./b/../c', '/a/c'],
  ['standard', '/a/b/%2E%2e/.%2e/%2e', '/'],
  ['standard', '/a/..', '/'],
  ['standard', '/a//../b', '/a/b'],
  ['standard', '/../../a', '/a'],
  ['standard', '/.a/..b/.../c.', '/.a/..b/.../c.'],
  ['standard', '\\a\\..\\b', '/b'],
  ['standard', '/a b/../c d?#', '/c%20d%3F%23'],
  ['standard', '/%7e%zz|^', '/%7e%zz|%5E'],
  ['standard', `/${'a.%41'.repeat(2000)}/../b`, '/b'],
  ['hierarchical', '', ''],
  ['hierarchical', '/a\\..\\b/./c', '/a\\..\\b/c'],
  ['file', '/c|/a', '/c:/a'],
  ['file', 'C:/a/../../..', '/C:/'],
  ['file', '/a/../C|/..', '/C:/'],
  ['file', '/a/C|/..', '/a/'],
  ['opaque', 'a/../b c\0é', 'a/../b c%00%C3%A9'],
  ['opaque', 'a?b  ', 'a%3Fb %20'],
])('a %s path %#', (kind, input, expected) => {
  expect(path(input, kind).text).toBe(expected);
});

test('credentials and refs have their own escapes', () => {
  expect(written('a:b@c/%é', canonicalizeUserInfo).text).toBe('a%3Ab%40c%2F%%C3%A9');
  expect(written('a b`#?\ud800', canonicalizeRef).text).toBe('a%20b%60#?%EF%BF%BD');
});

test('only a standard query escapes an apostrophe', () => {
  expect(query("a='b #`", 'standard').text).toBe('a=%27b%20%23`');
  expect(query("a='b", 'hierarchical').text).toBe("a='b");
});

describe('a query encoder', () => {
  const asText = (encoding) => (text) => percentEncodeAfterEncoding(encoding, text, '');

  test('may return bytes', () => {
    const queryEncoder = createMultibyteEncoder('shift_jis');
    expect(query('q=日本 a', 'standard', { queryEncoder }).text).toBe('q=%93%FA%96{%20a');
  });

  test('may return escaped text', () => {
    const queryEncoder = asText('windows-1252');
    expect(query('é€日', 'standard', { queryEncoder }).text).toBe('%E9%80%26%2326085%3B');
  });

  test('gets the whole query, so that it can keep state', () => {
    const queryEncoder = asText('iso-2022-jp');
    expect(query('日本a', 'standard', { queryEncoder }).text).toBe('%1B$BF|K\\%1B(Ba');
  });

  test('plays no part under other schemes', () => {
    expect(query('é', 'opaque', { queryEncoder: asText('windows-1252') }).text).toBe('%C3%A9');
  });
});
