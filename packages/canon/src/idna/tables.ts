// Unpacks what tools/idna-tables generates; its pack.ts describes the streams.
import {
  Digit,
  MAPPING_DELTAS,
  MAPPING_LENGTHS,
  PALETTE,
  RUN_FLAGS,
  RUN_LENGTHS,
  Unicode,
} from '../generated/idna-tables';

export interface UnicodeTables {
  /** `Unicode` bits by code point. 0 is disallowed; only valid code points have properties. */
  flags: Uint16Array;
  /** `null` for an old compatibility character, which maps to its NFKC. */
  mappings: Map<number, string | null>;
}

function unpackNumbers(packed: string): number[] {
  const numbers: number[] = [];
  let value = 0;
  for (let i = 0; i < packed.length; i++) {
    const digit = packed.charCodeAt(i) - Digit.First;
    value = value * Digit.Radix + (digit % Digit.Radix);
    if (digit < Digit.Radix) {
      numbers.push(value);
      value = 0;
    }
  }
  return numbers;
}

function unpackMappings(): (string | null)[] {
  const deltas = unpackNumbers(MAPPING_DELTAS);
  const previous: number[] = [];
  let next = 0;
  return unpackNumbers(MAPPING_LENGTHS).map((lengthPlusOne) => {
    if (lengthPlusOne === 0) return null;
    let mapping = '';
    for (let place = 0; place < lengthPlusOne - 1; place++) {
      const zigzag = deltas[next++];
      previous[place] = (previous[place] ?? 0) + ((zigzag >> 1) ^ -(zigzag & 1));
      mapping += String.fromCodePoint(previous[place]);
    }
    return mapping;
  });
}

function unpack(): UnicodeTables {
  const palette = unpackNumbers(PALETTE);
  const runFlags = unpackNumbers(RUN_FLAGS);
  const targets = unpackMappings();
  // Four fifths of this is disallowed and never written, so it takes no real memory.
  const flags = new Uint16Array(0x110000);
  const mappings = new Map<number, string | null>();
  let begin = 0;
  unpackNumbers(RUN_LENGTHS).forEach((length, run) => {
    const value = palette[runFlags[run]];
    if (value !== 0) flags.fill(value, begin, begin + length);
    if (value === Unicode.Mapped) {
      for (let i = 0; i < length; i++) mappings.set(begin + i, targets[mappings.size]);
    }
    begin += length;
  });
  return { flags, mappings };
}

let tables: UnicodeTables | undefined;

/** The tables, unpacked on first use: most programs never meet an international host. */
export function unicodeTables(): UnicodeTables {
  return (tables ??= unpack());
}
