// What the value of `--column` names, in any format.

/** From 1; `null` for a name. */
export function columnNumber(column: string): number | null {
  return /^[1-9]\d*$/.test(column) ? Number(column) : null;
}

function comparable(name: string): string {
  return name.trim().replace(/\s+/g, ' ').normalize().toLowerCase();
}

export function isSameName(a: string, b: string): boolean {
  return comparable(a) === comparable(b);
}
