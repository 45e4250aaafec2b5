// Packs the properties as runs of equal values. packages/find/src/properties.ts reads them back.
import type { UnicodeData } from './unicode-data';

export function packTables({ properties, brackets }: UnicodeData): Record<string, string> {
  const lengths: number[] = [];
  const values: number[] = [];
  properties.forEach((value, codePoint) => {
    if (codePoint > 0 && value === properties[codePoint - 1]) {
      lengths[lengths.length - 1]++;
    } else {
      lengths.push(1);
      values.push(value);
    }
  });
  const palette = [...new Set(values)];
  return {
    RUN_LENGTHS: lengths.map((length) => length.toString(36)).join(),
    // One digit for each run, which is an index into the palette.
    RUN_VALUES: values.map((value) => palette.indexOf(value).toString(36)).join(''),
    PALETTE: String.fromCharCode(...palette),
    CLOSING_BRACKETS: String.fromCodePoint(...brackets.map(([close]) => close)),
    // An opening bracket is near its closing one, so one digit tells how far it is from the next character.
    BRACKET_DISTANCES: brackets.map(([close, open]) => close + 1 - open).join(''),
  };
}
