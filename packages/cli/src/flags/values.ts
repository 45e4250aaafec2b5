import { InvalidArgumentError } from 'commander';

/** For an option that may be given more than once. */
export function collect<Value>(value: Value, earlier: Value[] = []): Value[] {
  return [...earlier, value];
}

export function parseCount(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number above 0.');
}
