import {
  IllegalArgumentError,
  IllegalStateError,
  InternetDomainName,
  PublicSuffixList,
} from '@gurl/psl';

// The list as Guava's examples know it: `google` and `foo` have become real suffixes since.
const list = PublicSuffixList.parse('com\nuk\nco.uk\nca.us\npvt.k12.wy.us\n网络.cn\n*.ck\n!www.ck');
const options = { list: list.extend('blogspot.com\nuk.com') };
const from = (name) => InternetDomainName.from(name, options);

const PUBLIC =
  'isPublicSuffix hasPublicSuffix publicSuffix isUnderPublicSuffix isTopPrivateDomain topPrivateDomain';
const REGISTRY =
  'isRegistrySuffix hasRegistrySuffix registrySuffix isUnderRegistrySuffix isTopDomainUnderRegistrySuffix topDomainUnderRegistrySuffix';

function expectSuffix(text, methods, suffix, top) {
  const name = from(text);
  const [is, has, get, isUnder, isTop, getTop] = methods.split(' ').map((key) => () => name[key]());
  expect([is(), has(), isUnder(), isTop()]).toEqual([
    text === suffix,
    suffix !== null,
    top !== null,
    text === top,
  ]);
  expect(get()?.toString() ?? null).toBe(suffix);
  if (top === null) expect(getTop).toThrow(IllegalStateError);
  else expect(String(getTop())).toBe(top);
  if (text === top) expect(getTop()).toBe(name);
}

test.each([
  ['com', 'com', null],
  ['co.uk', 'co.uk', null],
  ['pvt.k12.wy.us', 'pvt.k12.wy.us', null],
  ['google.com', 'com', 'google.com'],
  ['www.google.com', 'com', 'google.com'],
  ['foo.co.uk', 'co.uk', 'foo.co.uk'],
  ['x.adwords.google.co.uk', 'co.uk', 'google.co.uk'],
  ['bar.ca.us', 'ca.us', 'bar.ca.us'],
  ['a.b.网络.cn', '网络.cn', 'b.网络.cn'],
  ['a.xn--io0a7i.cn', 'xn--io0a7i.cn', 'a.xn--io0a7i.cn'],
  ['a.b.ck', 'b.ck', 'a.b.ck'],
  ['a.www.ck', 'ck', 'www.ck'],
  ['a.ＣＯＭ', null, null],
  ['invalid', null, null],
  ['google.invalid', null, null],
  ['google', null, null],
  ['google.foo', null, null],
])('%s has the suffix %s', (text, suffix, top) => {
  expectSuffix(text, PUBLIC, suffix, top);
  expectSuffix(text, REGISTRY, suffix, top);
});

test.each([
  ['blogspot.com', 'blogspot.com', null],
  ['myblog.blogspot.com', 'blogspot.com', 'myblog.blogspot.com'],
  ['uk.com', 'uk.com', null],
])('%s has a private suffix, which is no registry suffix', (text, suffix, top) => {
  expectSuffix(text, PUBLIC, suffix, top);
  expectSuffix(text, REGISTRY, 'com', suffix);
});

test('the bundled list is the default', () => {
  expect(String(InternetDomainName.from('a.b.github.io').topPrivateDomain())).toBe('b.github.io');
});

test.each([
  ['a_b-c.com', true],
  ['1a.com', true],
  ['a.com.', true],
  ['É.com', true],
  [`${'a'.repeat(63)}.com`, true],
  [`${'a.'.repeat(126)}a`, true],
  [`${'a'.repeat(64)}.com`, false],
  [`${'a.'.repeat(126)}ab`, false],
  ['', false],
  ['.com', false],
  ['a..com', false],
  ['a.com..', false],
  ['-a.com', false],
  ['a_.com', false],
  ['a.1com', false],
  ['127.0.0.1', false],
  ['::1', false],
  ['a b.com', false],
  ['http://a.com', false],
])('validity %#', (text, isValid) => {
  expect(InternetDomainName.isValid(text)).toBe(isValid);
  if (isValid) expect(from(text).hasPublicSuffix()).toBe(text.includes('com'));
  else expect(() => from(text)).toThrow(IllegalArgumentError);
});

test('ASCII case and dots are normalized, and Unicode is kept', () => {
  expect(from('Mail。É．GOOGLE｡com').parts()).toEqual(['mail', 'É', 'google', 'com']);
  expect(from('A.com').equals(from('a.COM.'))).toBe(true);
  expect(from('网络.cn').equals(from('xn--io0a7i.cn'))).toBe(false);
  expect(from('a.com').equals('a.com')).toBe(false);
  expect(from('COM').hashCode()).toBe(98689);
  expect(JSON.stringify(from('A.com'))).toBe('"a.com"');
  expect(() => from('a.com').parts().pop()).toThrow();
});

test('parents and children', () => {
  expect(String(from('www.google.com').parent())).toBe('google.com');
  expect([from('a.com').hasParent(), from('com').hasParent()]).toEqual([true, false]);
  expect(() => from('com').parent()).toThrow(IllegalStateError);
  expect(String(from('foo.com').child('www.bar'))).toBe('www.bar.foo.com');
  expect(() => from('foo.com').child('a.')).toThrow(IllegalArgumentError);
  expect(() => from('foo.com').child(null)).toThrow(TypeError);
});
