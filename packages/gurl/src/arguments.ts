export function checkString(value: string, name: string): void {
  if (typeof value !== 'string') throw new TypeError(`${name} must be a string`);
}
