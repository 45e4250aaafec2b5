import type { Component, URLText } from '@gurl/parse';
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

export function checkComponent(input: URLText, component: Component, name: string): void {
  if (!(component?.begin >= 0 && component.begin + component.len <= input.length)) {
    wrongType(name, 'a Component of the input');
  }
}

export function checkDefaultPort(defaultPort: number | null): void {
  if (defaultPort !== null && typeof defaultPort !== 'number') {
    wrongType('defaultPort', 'a number or null');
  }
}
