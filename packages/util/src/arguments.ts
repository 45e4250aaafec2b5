import { decodeUTF8 } from '@gurl/canon';
import type { URLText } from '@gurl/parse';

export function checkArgument(isRight: boolean, name: string, expected: string): void {
  if (!isRight) throw new TypeError(`${name} must be ${expected}`);
}

export function checkString(value: string, name: string): void {
  checkArgument(typeof value === 'string', name, 'a string');
}

export function checkObject(value: unknown, name: string): void {
  checkArgument(typeof value === 'object' && value !== null, name, 'an object');
}

/** A Map or a URL has no properties of its own, and would pass for an empty object. */
export function checkPlainObject(value: unknown, name: string): void {
  checkObject(value, name);
  const prototype = Object.getPrototypeOf(value);
  checkArgument(!prototype || !Object.getPrototypeOf(prototype), name, 'a plain object');
}

export function checkText(value: URLText, name: string): void {
  if (typeof value === 'string') return;
  checkArgument(value?.[Symbol.toStringTag] === 'Uint8Array', name, 'a string or a Uint8Array');
}

export function asString(input: URLText): string {
  return typeof input === 'string' ? input : decodeUTF8(input);
}
