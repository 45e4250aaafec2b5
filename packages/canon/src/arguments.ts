import type { Component, Parsed, URLText } from '@gurl/parse';
import type { CanonOutput } from './output';

export function wrongType(name: string, expected: string): never {
  throw new TypeError(`${name} must be ${expected}`);
}

export function checkString(value: string, name: string): void {
  if (typeof value !== 'string') wrongType(name, 'a string');
}

export function checkBytes(value: Uint8Array, name: string, expected = 'a Uint8Array'): void {
  if (value?.[Symbol.toStringTag] !== 'Uint8Array') wrongType(name, expected);
}

export function checkInput(input: URLText): void {
  if (typeof input !== 'string') checkBytes(input, 'input', 'a string or a Uint8Array');
}

export function checkOutput(output: CanonOutput): void {
  if (typeof output?.append !== 'function') wrongType('output', 'a CanonOutput');
}

function isWithin(component: Component, length: number): boolean {
  return component?.begin >= 0 && component.begin + component.len <= length;
}

export function checkComponent(input: URLText, component: Component, name: string): void {
  if (!isWithin(component, input.length)) wrongType(name, 'a Component of the input');
}

export function checkParsed({ length }: URLText, parsed: Parsed): void {
  const { scheme, username, password, host, port, path, query, ref } = parsed ?? {};
  const parts = [scheme, username, password, host, port, path, query, ref];
  if (!parts.every((part) => isWithin(part, length))) wrongType('parsed', 'a Parsed of the input');
}

export function checkFastPath(text: string, offset: number, name: string, layout: object): void {
  checkString(text, 'text');
  if (typeof offset !== 'number') wrongType(name, 'an offset');
  if (typeof layout !== 'object' || layout === null) wrongType('layout', 'a URLLayout');
}

export function checkDefaultPort(defaultPort: number | null): void {
  if (defaultPort !== null && typeof defaultPort !== 'number') {
    wrongType('defaultPort', 'a number or null');
  }
}
