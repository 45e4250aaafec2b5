// https://url.spec.whatwg.org/#interface-urlsearchparams
import { percentEncode } from '@gurl/canon';
import { INSPECT } from '../inspect';
import { readPairs, type Pair } from '../query';
import { defineInterface, requireArguments, toUSVString } from './webidl';

function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && ((value as Iterable<unknown>)[Symbol.iterator] ?? null) !== null;
}

function toPair(item: unknown): Pair {
  const pair = isIterable(item) ? [...item].map((text) => toUSVString(text, 'init')) : [];
  if (pair.length !== 2) throw new TypeError('each item of init must be a name and a value');
  return pair as Pair;
}

function toPairs(init: unknown): Pair[] {
  if (isIterable(init)) return [...init].map(toPair);
  // Through a Map, because two keys can be the same once lone surrogates are replaced.
  if (isObject(init)) return [...new Map(Object.entries(init).map(toPair))];
  return readPairs(toUSVString(init, 'init').replace(/^\?/, ''));
}

function serialize(pairs: Pair[]): string {
  return pairs
    .map(([name, value]) => `${percentEncode(name, 'form')}=${percentEncode(value, 'form')}`)
    .join('&');
}

/** The type of a built-in iterator, under whichever TypeScript version and `lib` the user has. */
type PairIterator<Item> = ReturnType<Item[]['values']>;

// Not a generator, which `break` would close. This prototype brings `map`, `toArray` and the rest.
const ITERATOR_PROTOTYPE: object = Object.create(
  Object.getPrototypeOf(Object.getPrototypeOf([].values())),
  { [Symbol.toStringTag]: { value: 'URLSearchParams Iterator', configurable: true } },
);

/** What `URL` needs to keep its `searchParams` live, and nobody else may use. */
export let link: {
  watch(params: URLSearchParams, onChange: () => void): void;
  load(params: URLSearchParams, query: string): void;
  serialize(params: URLSearchParams): string;
};

export class URLSearchParams {
  #pairs: Pair[];
  #onChange: (() => void) | null = null;

  static {
    defineInterface(this.prototype, 'URLSearchParams');
    this.prototype[Symbol.iterator] = this.prototype.entries;
    link = {
      watch: (params, onChange) => void (params.#onChange = onChange),
      load: (params, query) => void (params.#pairs = readPairs(query)),
      serialize: (params) => serialize(params.#pairs),
    };
  }

  constructor(init: string | Iterable<readonly string[]> | Record<string, string> = '') {
    this.#pairs = toPairs(init);
  }

  #matcher(given: number, name: string, value?: string): (pair: Pair) => boolean {
    requireArguments(given, 'name');
    const wantedName = toUSVString(name, 'name');
    const wantedValue = value === undefined ? undefined : toUSVString(value, 'value');
    return (pair) => pair[0] === wantedName && (wantedValue ?? pair[1]) === pair[1];
  }

  #update(pairs: Pair[]): void {
    this.#pairs = pairs;
    this.#onChange?.();
  }

  /** By index, so that an edit made while iterating is seen. */
  #iterate<Item>(pick: (pair: Pair) => Item): PairIterator<Item> {
    let index = 0;
    const iterator = Object.create(ITERATOR_PROTOTYPE) as PairIterator<Item>;
    iterator.next = () =>
      index < this.#pairs.length
        ? { value: pick(this.#pairs[index++]), done: false }
        : { value: undefined, done: true };
    return iterator;
  }

  get size(): number {
    return this.#pairs.length;
  }

  append(name: string, value: string): void {
    requireArguments(arguments.length, 'name', 'value');
    const pair: Pair = [toUSVString(name, 'name'), toUSVString(value, 'value')];
    this.#pairs.push(pair);
    this.#update(this.#pairs);
  }

  delete(name: string, value: string | undefined = undefined): void {
    const matches = this.#matcher(arguments.length, name, value);
    this.#update(this.#pairs.filter((pair) => !matches(pair)));
  }

  get(name: string): string | null {
    return this.#pairs.find(this.#matcher(arguments.length, name))?.[1] ?? null;
  }

  getAll(name: string): string[] {
    return this.#pairs.filter(this.#matcher(arguments.length, name)).map((pair) => pair[1]);
  }

  has(name: string, value: string | undefined = undefined): boolean {
    return this.#pairs.some(this.#matcher(arguments.length, name, value));
  }

  set(name: string, value: string): void {
    requireArguments(arguments.length, 'name', 'value');
    const pair: Pair = [toUSVString(name, 'name'), toUSVString(value, 'value')];
    const first = this.#pairs.findIndex(([other]) => other === pair[0]);
    const others = this.#pairs.filter(([other]) => other !== pair[0]);
    others.splice(first < 0 ? others.length : first, 0, pair);
    this.#update(others);
  }

  sort(): void {
    this.#update(this.#pairs.sort(([a], [b]) => (a < b ? -1 : Number(a > b))));
  }

  forEach(
    callback: (value: string, name: string, params: URLSearchParams) => void,
    thisArg?: unknown,
  ): void {
    if (typeof callback !== 'function') throw new TypeError('callback must be a function');
    for (const [name, value] of this) callback.call(thisArg, value, name, this);
  }

  entries(): PairIterator<[string, string]> {
    return this.#iterate(([name, value]) => [name, value]);
  }

  keys(): PairIterator<string> {
    return this.#iterate(([name]) => name);
  }

  values(): PairIterator<string> {
    return this.#iterate(([, value]) => value);
  }

  declare [Symbol.iterator]: () => PairIterator<[string, string]>;

  toString(): string {
    return serialize(this.#pairs);
  }

  /** @internal */
  [INSPECT](): string {
    return `URLSearchParams(${this.toString()})`;
  }
}
