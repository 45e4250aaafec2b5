// Single bytes and numbers, read and written.
import { Char } from '@gurl/common';
import { Is } from './is';
import { Kind } from './map';
import { get, is, put } from './primitives';

/** The byte at `i`, or -1 from `end` on. */
export function peek(i: number, end: number): number {
  return i < end ? get(i) : -1;
}

export function toLowerCase(byte: number): number {
  return is(byte, Is.UpperCase) ? byte | Char.CaseBit : byte;
}

export function isSpecial(kind: Kind): boolean {
  return kind <= Kind.File;
}

/** In a standard or file URL, a backslash is one too. */
export function isSlash(byte: number, kind: Kind): boolean {
  return byte === Char.Slash || (byte === Char.Backslash && isSpecial(kind));
}

/** For a hexadecimal digit. It has no branch to mispredict. */
export function valueOfDigit(byte: number): number {
  return (byte & 0xf) + 9 * (byte >> 6);
}

/** In lower case. */
export function hexDigit(value: number): number {
  return value + (value < 10 ? Char.Zero : Char.LowerA - 10);
}

/** For a value of 16 bits. */
export function putDecimal(value: number, at: number): number {
  const end = at + (value < 10 ? 1 : value < 100 ? 2 : value < 1000 ? 3 : value < 10000 ? 4 : 5);
  for (let i = end - 1; i >= at; i--) {
    // A tenth, without a division.
    const rest = ((value >> 1) * 0xcccd) >> 18;
    put(i, Char.Zero + value - 10 * rest);
    value = rest;
  }
  return end;
}
