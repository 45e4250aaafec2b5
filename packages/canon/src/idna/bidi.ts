import { Unicode } from '../generated/idna-tables';

/** A domain with one of these in any label is a bidi domain, and then every label is checked. */
export const enum Bidi {
  RightToLeftLabel = Unicode.RightToLeft | Unicode.ArabicNumber,
}

/**
 * The six conditions of RFC 5893, section 2, given the flags of a label's first character, of its
 * last one that is no nonspacing mark, and of all of them together.
 */
export function satisfiesBidiRule(first: number, last: number, all: number): boolean {
  if (all & Unicode.BidiSeparator) return false;
  if (first & Unicode.LeftToRight) {
    return (
      (all & Bidi.RightToLeftLabel) === 0 &&
      (last & (Unicode.LeftToRight | Unicode.EuropeanNumber)) !== 0
    );
  }
  const bothNumbers = Unicode.EuropeanNumber | Unicode.ArabicNumber;
  return (
    (first & Unicode.RightToLeft) !== 0 &&
    (all & Unicode.LeftToRight) === 0 &&
    (last & (Unicode.RightToLeft | bothNumbers)) !== 0 &&
    (all & bothNumbers) !== bothNumbers
  );
}
