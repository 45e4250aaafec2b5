// Packs the data as streams of small numbers, one kind to a stream, which is what gzip does best
// with. packages/canon/src/idna/tables.ts reads them back.
import { FLAG_NAMES, type UnicodeData } from './unicode-data';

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

/**
 * Compatibility characters of Unicode 6.1 and before: superscripts, radicals, squared and circled words, ideographs
 * and ligatures. Their mappings would be nearly half of all the data. Every runtime has them, since
 * a character's decomposition never changes.
 */
const OLD_COMPATIBILITY_RANGES = [
  [0x1d2c, 0x1dbf],
  [0x2000, 0x24ff],
  [0x2f00, 0x2fd5],
  [0x3131, 0x32fe],
  [0x3300, 0x33ff],
  [0xf900, 0xfdfc],
  [0xfe10, 0xffee],
  [0x1ee00, 0x1eebb],
  [0x1f200, 0x1f23a],
  [0x1f240, 0x1f251],
  [0x2f800, 0x2fa1d],
];

/** `null` leaves the mapping to the runtime's NFKC. */
function storedMapping(codePoint: number, mapping: number[]): number[] | null {
  const isOld = OLD_COMPATIBILITY_RANGES.some(
    ([first, last]) => codePoint >= first && codePoint <= last,
  );
  const isNFKC =
    String.fromCodePoint(codePoint).normalize('NFKC') === String.fromCodePoint(...mapping);
  return isOld && isNFKC ? null : mapping;
}

export function packTables(data: UnicodeData): Record<string, string> {
  const { flags } = data;
  const mapped = [...flags.keys()].filter(
    (codePoint) => flags[codePoint] === 1 << FLAG_NAMES.indexOf('Mapped'),
  );
  const mappings = data.mappings.map((mapping, i) => storedMapping(mapped[i], mapping));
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
    (mapping ?? []).map((codePoint, place) => {
      const delta = codePoint - (previous[place] ?? 0);
      previous[place] = codePoint;
      return zigzag(delta);
    }),
  );

  return {
    PALETTE: packNumbers(palette),
    RUN_LENGTHS: packNumbers(runLengths),
    RUN_FLAGS: packNumbers(runFlags),
    MAPPING_LENGTHS: packNumbers(mappings.map((mapping) => (mapping ? mapping.length + 1 : 0))),
    MAPPING_DELTAS: packNumbers(deltas),
  };
}
