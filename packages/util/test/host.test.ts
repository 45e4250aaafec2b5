import { domainIs, hostIsIPAddress } from '@gurl/util';

test.each([
  ['www.example.com', 'example.com', true],
  ['EXAMPLE.com.', 'example.com', true],
  ['a.bücher.de', 'xn--bcher-kva.de', true],
  ['notexample.com', 'example.com', false],
  ['example.com', 'example.com.', false],
  ['example.com', '.example.com', false],
  ['1.2.3.4', '1.2.3.4', true],
  ['1.2.3.4', '3.4', false],
  ['a.com', '', false],
])('domainIs(%j, %j) is %p', (host, domain, expected) => {
  expect(domainIs(host, domain)).toBe(expected);
});

test.each([
  ['0x7f.1', true],
  ['[::1]', true],
  ['::1', true],
  ['1.2.3.4.5', false],
  ['1.2.3.com', false],
  ['', false],
])('hostIsIPAddress(%j) is %p', (host, expected) => {
  expect(hostIsIPAddress(host)).toBe(expected);
});
