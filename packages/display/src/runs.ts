// Tables that tools/display-tables packs as runs of code points.

/** Each number is one digit in base 36, or several in brackets. */
export function unpackNumbers(packed: string): number[] {
  return packed.match(/\(\w+|\w/g)!.map((digits) => parseInt(digits.replace('(', ''), 36));
}

/** Where each run ends. */
export function unpackRuns(lengths: string): number[] {
  let end = 0;
  return unpackNumbers(lengths).map((length) => (end += length));
}

/** The index of the run that holds `point`. Beyond the last run, it is the number of runs. */
export function runOf(ends: number[], point: number): number {
  let low = 0;
  for (let count = ends.length; count > 0; count >>= 1) {
    const half = count >> 1;
    if (ends[low + half] <= point) low += count - half;
  }
  return low;
}

/** For a set, whose runs are outside it and inside it by turns. */
export function isInSet(ends: number[], point: number): boolean {
  return runOf(ends, point) % 2 === 1;
}
