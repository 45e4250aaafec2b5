import * as psl from '@gurl/psl';

test.each([
  'getDomain',
  'getDomainWithoutSuffix',
  'getPublicSuffix',
  'getSubdomain',
  'getHost',
  'parseDomain',
  'getSite',
  'getDomainAndRegistry',
  'getRegistryLength',
  'getEffectiveTLDLength',
  'hostHasRegistryControlledDomain',
])('%s takes undefined as it takes null', (name) => {
  expect(psl[name](undefined)).toEqual(psl[name](null));
});

test.each(['isSameSite', 'sameDomainOrHost'])('%s is false for undefined', (name) => {
  expect(psl[name](undefined, undefined)).toBe(false);
  expect(psl[name]('https://a.com', undefined)).toBe(false);
  expect(psl[name](undefined, 'https://a.com')).toBe(false);
});

test('canSetCookie takes undefined for the host, but not for the attribute', () => {
  expect(psl.canSetCookie(undefined, '')).toBe(false);
  expect(() => psl.canSetCookie('a.com', undefined)).toThrow('domainAttribute must be');
});
