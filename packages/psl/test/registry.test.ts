import { GURL } from '@gurl/gurl';
import {
  getCanonicalHostRegistryLength,
  getDomainAndRegistry,
  getEffectiveTLDLength,
  getRegistryLength,
  hostHasRegistryControlledDomain,
  permissiveGetHostRegistryLength,
  PublicSuffixList,
  sameDomainOrHost,
} from '@gurl/psl';

// Chromium's examples take `bar` for an unlisted name, which it no longer is.
const list = PublicSuffixList.parse('com\nuk\nco.uk\n公司.cn').extend('blogspot.com');
const KNOWN = { list, includeUnknown: false };

test.each([
  ['http://www.google.com/file.html', 'google.com', 3, 3],
  ['http://..google.com/file.html', 'google.com', 3, 3],
  ['http://google.com./file.html', 'google.com.', 4, 4],
  ['http://a.b.co.uk/file.html', 'b.co.uk', 5, 5],
  ['file:///C:/bar.html', '', -1, -1],
  ['http://foo.com../file.html', '', 0, 0],
  ['http://192.168.0.1/file.html', '', 0, 0],
  ['http://[::1]/', '', 0, 0],
  ['http://bar/file.html', '', 0, 0],
  ['http://co.uk/file.html', '', 0, 0],
  ['http://foo.bar/file.html', 'foo.bar', 3, 0],
  ['http://a.blogspot.com/', 'a.blogspot.com', 12, 12],
])('%s', (text, domain, length, knownLength) => {
  const url = new GURL(text);
  for (const input of [text, url, url.host.toUpperCase()]) {
    expect(getDomainAndRegistry(input, { list })).toBe(domain);
    expect(getRegistryLength(input, { list })).toBe(length);
    expect(getRegistryLength(input, KNOWN)).toBe(knownLength);
    expect(hostHasRegistryControlledDomain(input, KNOWN)).toBe(knownLength > 0);
  }
  expect(getCanonicalHostRegistryLength(url.host, { list })).toBe(length);
  expect(permissiveGetHostRegistryLength(url.host, { list })).toBe(length);
});

test('an invalid URL has no registry', () => {
  const url = new GURL('http://a.com:x/');
  expect([getDomainAndRegistry(url), getRegistryLength(url)]).toEqual(['', -1]);
});

test('private registries can be left out', () => {
  const options = { list, includePrivate: false };
  expect(getRegistryLength('a.blogspot.com', options)).toBe(3);
  expect(sameDomainOrHost('a.blogspot.com', 'b.blogspot.com', options)).toBe(true);
});

test.each([
  ['http://a.google.com/', 'https://b.google.com:1/', true],
  ['http://1.2.3.4/', '0x1.2.3.4', true],
  ['co.uk', 'co.uk', true],
  [new GURL('http://a.b.com').origin, new GURL('ws://b.com'), true],
  ['google.com', 'google.com.', false],
  ['a.co.uk', 'b.co.uk', false],
  ['a.blogspot.com', 'b.blogspot.com', false],
  ['1.2.3.4', '9.2.3.4', false],
  ['file:///a', 'file:///a', false],
  [new GURL('data:,').origin, new GURL('data:,').origin, false],
  ['a.com', null, false],
])('sameDomainOrHost(%p, %p) is %p', (a, b, expected) => {
  expect(sameDomainOrHost(a, b, { list })).toBe(expected);
});

test.each([
  ['www.Google.COM', 'COM'],
  ['a%2Eco%2euk', 'co%2euk'],
  ['a。ｃｏ．uk.', 'ｃｏ．uk.'],
  ['é.公司.cn', '公司.cn'],
  ['%00 <>.co.uk', 'co.uk'],
  ['%00foo%2Ecom', ''],
  ['a.com ', ''],
  ['0x7f.1', ''],
])('the permissive registry of %j is %j', (host, registry) => {
  expect(permissiveGetHostRegistryLength(host, KNOWN)).toBe(registry.length);
});

test('an invalid host may still have a registry', () => {
  expect(hostHasRegistryControlledDomain('*.google.com', KNOWN)).toBe(true);
  expect(hostHasRegistryControlledDomain('a b.google.com', KNOWN)).toBe(true);
  expect(hostHasRegistryControlledDomain('a b.unlisted', KNOWN)).toBe(false);
});

test.each([
  ['a.foo.com', 'foo.com'],
  ['foo.com', 'foo.com'],
  ['a.b.bar.com', 'b.bar.com'],
  ['a.baz.bar.com', 'bar.com'],
  ['other.com', 'com'],
  ['网络.公司.cn', '公司.cn'],
  ['a.xn--55qx5d.cn', 'xn--55qx5d.cn'],
  ['1.2.3.4', ''],
  ['', ''],
])("the Public Suffix Service's effective TLD of %j is %j", (host, suffix) => {
  const list = PublicSuffixList.parse('foo.com\n*.bar.com\n!baz.bar.com', '公司.cn');
  expect(getEffectiveTLDLength(host, { list })).toBe(suffix.length);
});
