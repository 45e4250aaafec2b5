import type { URLText } from '@gurl/parse';

export function checkString(value: string, name: string): void {
  if (typeof value !== 'string') throw new TypeError(`${name} must be a string`);
}

export function checkText(value: URLText, name: string): void {
  if (typeof value === 'string' || value?.[Symbol.toStringTag] === 'Uint8Array') return;
  throw new TypeError(`${name} must be a string or a Uint8Array`);
}

export function isPlainObject(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Object]';
}
