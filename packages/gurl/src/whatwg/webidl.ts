// The parts of Web IDL's JavaScript binding that programs rely on.
import { toScalarValues } from '../query';

export function toUSVString(value: unknown, name: string): string {
  if (typeof value === 'symbol') throw new TypeError(`${name} must not be a symbol`);
  return toScalarValues(`${value}`);
}

/** An omitted argument is an error, while an explicit `undefined` is the text "undefined". */
export function requireArguments(given: number, ...names: string[]): void {
  if (given < names.length) throw new TypeError(`${names[given]} is required`);
}

/** Makes members enumerable and names the class for `Object.prototype.toString`. */
export function defineInterface(prototype: object, name: string): void {
  for (const key of Object.getOwnPropertyNames(prototype)) {
    if (key !== 'constructor') Object.defineProperty(prototype, key, { enumerable: true });
  }
  Object.defineProperty(prototype, Symbol.toStringTag, { value: name, configurable: true });
}
