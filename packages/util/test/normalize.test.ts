import { normalizeURL } from '@gurl/util';

const EVERY_STEP = {
  dropRef: true,
  dropCredentials: true,
  dropParams: ['*'],
  dropTrailingSlash: true,
  dropWWW: true,
  sortParams: true,
};

test.each([
  ['HTTP://u@WWW.a.com:80/%7e%2f/?b&a#%41', {}, 'http://u@www.a.com/~%2F/?b&a#A'],
  ['http://a/%%34%31', {}, 'http://a/%%341'],
  ['http://a/?#', {}, 'http://a/?#'],
  ['http://a/#b', { dropRef: true }, 'http://a/'],
  ['http://u:p@a/', { dropCredentials: true }, 'http://a/'],
  ['http://a/?utm_a=1&b=&utm%5Fc&xutm_', { dropParams: ['utm_*'] }, 'http://a/?b=&xutm_'],
  ['http://a/?a.b&axb', { dropParams: ['a.b'] }, 'http://a/?axb'],
  ['http://a/?__proto__=1', { dropParams: ['__proto__'] }, 'http://a/'],
  ['http://a/b//', { dropTrailingSlash: true }, 'http://a/b'],
  ['http://a/', { dropTrailingSlash: true }, 'http://a/'],
  ['file:///C:/', { dropTrailingSlash: true }, 'file:///C:/'],
  ['http://www.www.a.com/', { dropWWW: true }, 'http://a.com/'],
  ['http://www.com/', { dropWWW: true }, 'http://www.com/'],
  ['http://www.com./', { dropWWW: true }, 'http://www.com./'],
  ['http://a/?b=2&a&b=1', { sortParams: true }, 'http://a/?a&b=2&b=1'],
  ['data:/,%7e/?b&a', EVERY_STEP, 'data:/,%7e/?b&a'],
  ['mailto:%41@www.b.c?b&a', EVERY_STEP, 'mailto:%41@www.b.c?b&a'],
  ['urn:a:%7e%c3?b&a', { sortParams: true }, 'urn:a:~%C3?a&b'],
  ['git://WWW.A.com', { dropWWW: true }, 'git://A.com'],
  ['http://a b/', {}, null],
])('%j with %j', (input, options, expected) => {
  expect(normalizeURL(input, options)).toBe(expected);
});

test('exactly the escapes of unreserved characters are decoded', () => {
  for (let byte = 0; byte < 256; byte++) {
    const [escape, character] = [
      `%${byte.toString(16).padStart(2, '0')}`,
      String.fromCharCode(byte),
    ];
    const expected = `http://a/?${/[\w.~-]/.test(character) ? character : escape.toUpperCase()}`;
    expect(normalizeURL(`http://a/?${escape}`)).toBe(expected);
    expect(normalizeURL(`http://a/?${escape.toUpperCase()}`)).toBe(expected);
  }
});
