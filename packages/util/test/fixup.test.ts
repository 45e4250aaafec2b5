import { defaultSchemes, fixupURL } from '@gurl/util';

test.each([
  ['example.com', 'https://example.com/', 'added-scheme'],
  ['  Example.com/a b ', 'https://example.com/a%20b', 'added-scheme'],
  ['//example.com', 'https://example.com/', 'added-scheme'],
  ['localhost', 'http://localhost/', 'added-scheme'],
  ['192.168.0.1:8080', 'http://192.168.0.1:8080/', 'added-scheme'],
  ['[::1]:81', 'http://[::1]:81/', 'added-scheme'],
  ['::1', 'http://[::1]/', 'added-ipv6-brackets added-scheme'],
  ['localhost:3000/a', 'http://localhost:3000/a', 'read-as-host-and-port added-scheme'],
  ['example.com:8443', 'https://example.com:8443/', 'read-as-host-and-port added-scheme'],
  ['u:p@example.com', 'https://u:p@example.com/', 'read-as-credentials added-scheme'],
  ['http//example.com', 'http://example.com/', 'fixed-separator'],
  ['https;//example.com', 'https://example.com/', 'fixed-separator'],
  ['http:/example.com', 'http://example.com/', 'fixed-separator'],
  ['git;//h/a', 'git://h/a', 'fixed-separator'],
  ['"http://a/"', 'http://a/', 'removed-quotes'],
  ['“<a.com>”', 'https://a.com/', 'removed-quotes removed-angle-brackets added-scheme'],
  ['C:\\a #1.txt', 'file:///C:/a%20%231.txt', 'read-as-windows-path'],
  ['\\\\server\\share', 'file://server/share', 'read-as-windows-path'],
  ['/etc/100%', 'file:///etc/100%25', 'read-as-posix-path'],
  ['https://:pw@a.com/', 'https://:pw@a.com/', ''],
  ['http://:8080/a', 'http://:8080/a', ''],
  ['\u200b\x01ht\ntp://a.com', 'http://a.com/', ''],
  ['<url:http://a.com>', 'http://a.com/', 'removed-angle-brackets'],
  ['localhost:/a', 'http://localhost/a', 'read-as-host-and-port added-scheme'],
  ['example.com:80a', 'https://example.com:80a', 'read-as-host-and-port added-scheme'],
  ['HTTP://A', 'http://a/', ''],
  ['sms:12345', 'sms:12345', ''],
  ['tel:911', 'tel:911', ''],
  ['mailto:a@b.com', 'mailto:a@b.com', ''],
  ['com.example.app:/callback', 'com.example.app:/callback', ''],
  ['../a', '../a', ''],
  ['', '', ''],
  ['two words', 'https://two words', 'added-scheme'],
])('%j is %j', (typed, spec, changes) => {
  expect(fixupURL(typed)).toEqual({ spec, changes: changes.split(' ').filter(Boolean) });
});

test("an application's scheme is not taken for a host", () => {
  const schemes = defaultSchemes.with({ name: 'app' });
  expect(fixupURL('app:u@h', { schemes })).toEqual({ spec: 'app://u@h/', changes: [] });
});
