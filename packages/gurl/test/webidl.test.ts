import { URL as OurURL, URLSearchParams as OurParams } from '@gurl/gurl/whatwg';
import * as reference from 'whatwg-url';

function shapeOf(owner, keys) {
  return keys.map((key) => {
    const { value, get, set, ...flags } = Object.getOwnPropertyDescriptor(owner, key);
    return [key, flags, value?.length, typeof get, typeof set];
  });
}

const iteratorPrototype = (Params) => Object.getPrototypeOf(new Params().keys());

test.each([
  ['URL', (url) => url.prototype, Object.keys(URL.prototype)],
  ["URL's statics", (url) => url, ['parse', 'canParse']],
  [
    'URLSearchParams',
    (_, params) => params.prototype,
    [...Object.keys(URLSearchParams.prototype), Symbol.iterator],
  ],
  ['its iterator', (_, params) => iteratorPrototype(params), ['next', Symbol.toStringTag]],
])("the members of %s have the built-in's attributes and lengths", (_, pick, keys) => {
  expect(shapeOf(pick(OurURL, OurParams), keys)).toEqual(shapeOf(pick(URL, URLSearchParams), keys));
});

test('instances and iterators have no string keys of their own', () => {
  const url = new OurURL('http://h/?a');
  const objects = [url, url.searchParams, url.searchParams.keys()];
  expect(objects.flatMap((object) => Object.getOwnPropertyNames(object))).toEqual([]);
  expect([OurURL.length, OurParams.length]).toEqual([1, 0]);
});

test('each pair is read before the next is asked for', () => {
  function* pairs() {
    const pair = [];
    for (const name of 'abc') yield Object.assign(pair, [name, name + name]);
  }
  expect(String(new OurParams(pairs()))).toBe('a=aa&b=bb&c=cc');
});

test('forEach does not go through an overridden iterator', () => {
  class Quiet extends OurParams {
    *[Symbol.iterator]() {}
  }
  const seen = [];
  new Quiet('a=1').forEach((value, name) => seen.push(name, value));
  expect(seen).toEqual(['a', '1']);
});

test('methods check what they are called on', () => {
  expect(() => OurParams.prototype.forEach.call([['a', 'b']], () => {})).toThrow(TypeError);
  expect(() => new OurParams('a').keys().next.call({})).toThrow(TypeError);
});

test('a frozen URL can still be edited', () => {
  const freeze = (object) => {
    for (const key of Reflect.ownKeys(object)) Object.freeze(object[key]);
    return Object.freeze(object);
  };
  const url = freeze(new OurURL('http://h/'));
  freeze(url.searchParams);
  url.searchParams.set('a', '1');
  url.hash = 'r';
  expect(url.href).toBe('http://h/?a=1#r');
});

test('a long query answers alike before and after it is listed', () => {
  const url = new OurURL(`http://h/?${'x'.repeat(100)}&%61=1+2&a=3`);
  const params = url.searchParams;
  for (let i = 0; i < 9; i++)
    expect([params.get('a'), params.getAll('a')]).toEqual(['1 2', ['1 2', '3']]);
  url.search = `b=${'y'.repeat(100)}`;
  expect([params.has('a'), params.size]).toEqual([false, 1]);
});

test('sorting many parameters keeps those of one name in order', () => {
  const pairs = Array.from({ length: 100 }, (_, i) => ['cab'[i % 3], `${i}`]);
  const [params, expected] = [new OurParams(pairs), new URLSearchParams(pairs)];
  params.sort();
  expected.sort();
  expect(String(params)).toBe(String(expected));
});

describe.each([
  ['ours', { URL: OurURL, URLSearchParams: OurParams }],
  ['whatwg-url', reference],
])('a record, in %s', (_, { URL, URLSearchParams }) => {
  const read = (record) => new URLSearchParams(record).toString();
  const show = (record, key, enumerable) =>
    Object.defineProperty(record, key, { value: '2', enumerable, configurable: true });

  test('an enumerable symbol key is refused, after the string keys are read', () => {
    const get = jest.fn();
    const record = Object.defineProperty({ [Symbol()]: '1' }, 'a', { get, enumerable: true });
    expect(() => read(record)).toThrow(expect.objectContaining({ name: 'TypeError' }));
    expect(get).toHaveBeenCalledTimes(1);
  });

  test('a hidden symbol key is skipped', () => {
    expect(read(show({ a: '1' }, Symbol(), false))).toBe('a=1');
  });

  test.each([
    ['deletes', true, (record) => delete record.b, 'a=1'],
    ['hides', true, (record) => show(record, 'b', false), 'a=1'],
    ['reveals', false, (record) => show(record, 'b', true), 'a=1&b=2'],
    ['adds', true, (record) => show(record, 'c', true), 'a=1&b=2'],
  ])('a getter %s a later key', (_, enumerable, edit, expected) => {
    const record = {
      get a() {
        edit(this);
        return '1';
      },
    };
    expect(read(show(record, 'b', enumerable))).toBe(expected);
  });

  test('a URL has no keys', () => {
    expect(read(new URL('https://a.com/?q=1'))).toBe('');
  });
});
