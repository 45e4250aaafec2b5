import { URL, URLSearchParams } from '@gurl/gurl/whatwg';

describe('URL', () => {
  test('throws a TypeError that carries the reason', () => {
    const expected = expect.objectContaining({
      name: 'TypeError',
      code: 'ERR_INVALID_URL',
      input: 'http://a:x',
      cause: expect.objectContaining({ code: 'port-invalid', offset: 9 }),
    });
    expect(() => new URL('http://a:x')).toThrow(expected);
    expect(() => (new URL('http://a').href = 'http://a:x')).toThrow(expected);
  });

  test('parse and canParse do not throw', () => {
    expect([URL.parse('a'), URL.canParse('a')]).toEqual([null, false]);
    expect(URL.parse('b', new URL('http://a')).href).toBe('http://a/b');
    expect(URL.canParse('b', 'http://a')).toBe(true);
  });

  test.each([
    ['protocol', 'HTTPS:x', 'https://u:p@h:81/a?q#r'],
    ['protocol', 'git', 'http://u:p@h:81/a?q#r'],
    ['username', 'a@', 'http://a%40:p@h:81/a?q#r'],
    ['password', '', 'http://u@h:81/a?q#r'],
    ['host', 'B:80/x', 'http://u:p@b/a?q#r'],
    ['hostname', 'b:1', 'http://u:p@h:81/a?q#r'],
    ['port', '82x', 'http://u:p@h:82/a?q#r'],
    ['pathname', 'b/../?', 'http://u:p@h:81/%3F?q#r'],
    ['search', '', 'http://u:p@h:81/a#r'],
    ['hash', '##', 'http://u:p@h:81/a?q##'],
  ])('setting %s to %j', (name, value, href) => {
    const url = new URL('http://u:p@h:81/a?q#r');
    url[name] = value;
    expect([url.href, String(url), url.toJSON()]).toEqual([href, href, href]);
  });

  test('searchParams is live in both directions', () => {
    const url = new URL('http://h/?a=%20~');
    const params = url.searchParams;
    params.append('b', '2');
    expect(url.href).toBe('http://h/?a=+%7E&b=2');
    url.search = 'c=3';
    expect([...params]).toEqual([['c', '3']]);
    url.href = 'http://i/?d';
    params.delete('d');
    expect([url.href, url.searchParams]).toEqual(['http://i/', params]);
  });
});

describe('URLSearchParams', () => {
  test.each([
    '?a=1&b=%C3%A9',
    { a: 1, b: 'é' },
    new Map([
      ['a', '1'],
      ['b', 'é'],
    ]),
    new URLSearchParams('a=1&b=é'),
  ])('is made from %p', (init) => {
    expect(String(new URLSearchParams(init))).toBe('a=1&b=%C3%A9');
  });

  test('reads', () => {
    const params = new URLSearchParams('a=1&__proto__=2&a=3');
    expect([params.size, params.get('a'), params.get('constructor')]).toEqual([3, '1', null]);
    expect([params.getAll('a'), params.get('__proto__')]).toEqual([['1', '3'], '2']);
    expect([params.has('a', '3'), params.has('a', '2')]).toEqual([true, false]);
    expect([...params.keys(), ...params.values()].join()).toBe('a,__proto__,a,1,2,3');
    const callback = jest.fn();
    params.forEach(callback);
    expect(callback).toHaveBeenLastCalledWith('3', 'a', params);
  });

  test.each([
    ['set', ['b', 'x'], 'b=x&a=2'],
    ['set', ['c', '\ud800'], 'b=1&a=2&b=3&c=%EF%BF%BD'],
    ['delete', ['b'], 'a=2'],
    ['delete', ['b', '3'], 'b=1&a=2'],
    ['sort', [], 'a=2&b=1&b=3'],
  ])('%s %j', (method, values, expected) => {
    const params = new URLSearchParams('b=1&a=2&b=3');
    params[method](...values);
    expect(String(params)).toBe(expected);
  });

  test('an iterator sees edits', () => {
    const params = new URLSearchParams('a&b&c');
    const keys = params.keys();
    params.delete(keys.next().value);
    expect([...keys]).toEqual(['c']);
  });

  test('refuses what Web IDL refuses', () => {
    expect(() => new URLSearchParams([['a']])).toThrow('a name and a value');
    expect(() => new URLSearchParams().append('a')).toThrow('value is required');
  });
});

test('the classes present themselves as the built-in ones do', () => {
  expect(Object.prototype.toString.call(new URL('a:b'))).toBe('[object URL]');
  expect([URL.length, URL.parse.length, URLSearchParams.prototype.has.length]).toEqual([1, 1, 1]);
  expect(URLSearchParams.prototype[Symbol.iterator]).toBe(URLSearchParams.prototype.entries);
  expect(Object.keys(URLSearchParams.prototype)).toContain('append');
});
