// Packs the data as streams of small numbers, one kind to a stream, which is what gzip does best
// with. packages/canon/src/idna/tables.ts reads them back.
import type { UnicodeData } from './unicode-data';

/** A number's last digit is one of the RADIX characters from FIRST_DIGIT on; others use the next RADIX. */
export const FIRST_DIGIT = 0x28;
export const RADIX = 43;

function packNumber(value: number): string {
  let digits = String.fromCharCode(FIRST_DIGIT + (value % RADIX));
  for (let rest = Math.floor(value / RADIX); rest > 0; rest = Math.floor(rest / RADIX)) {
    digits = String.fromCharCode(FIRST_DIGIT + RADIX + (rest % RADIX)) + digits;
  }
  return digits;
}

const packNumbers = (values: number[]): string => values.map(packNumber).join('');
const zigzag = (value: number): number => (value < 0 ? -2 * value - 1 : 2 * value);

export function packTables({ flags, mappings }: UnicodeData): Record<string, string> {
  const palette = [...new Set(flags)];
  const runLengths: number[] = [];
  const runFlags: number[] = [];
  flags.forEach((value, codePoint) => {
    if (codePoint > 0 && value === flags[codePoint - 1]) {
      runLengths[runLengths.length - 1]++;
    } else {
      runLengths.push(1);
      runFlags.push(palette.indexOf(value));
    }
  });

  // Neighbours map to neighbours, so each code point is stored as its distance from the one at the
  // same place in an earlier mapping.
  const previous: number[] = [];
  const deltas = mappings.flatMap((mapping) =>
    mapping.map((codePoint, place) => {
      const delta = codePoint - (previous[place] ?? 0);
      previous[place] = codePoint;
      return zigzag(delta);
    }),
  );

  return {
    PALETTE: packNumbers(palette),
    RUN_LENGTHS: packNumbers(runLengths),
    RUN_FLAGS: packNumbers(runFlags),
    MAPPING_LENGTHS: packNumbers(mappings.map((mapping) => mapping.length)),
    MAPPING_DELTAS: packNumbers(deltas),
  };
}
