// Packs what the rules ask of an allowed character. packages/display/src/host/properties.ts reads it back.
import { packNumbers } from './runs';
import { setOf } from './unicode-data';

/** The scripts that have allowed characters. */
const SCRIPTS =
  `Latin Greek Cyrillic Han Hiragana Katakana Hangul Arabic Armenian Bengali Devanagari
  Ethiopic Georgian Gujarati Gurmukhi Hebrew Kannada Khmer Lao Malayalam Myanmar Oriya Sinhala Tamil
  Telugu Thaana Thai Tibetan`.split(/\s+/);

/** Each name becomes a bit of the generated `Property` enum. */
const SOURCES: Record<string, string> = {
  Digit: 'General_Category/Decimal_Number',
  Mark: 'General_Category/Nonspacing_Mark',
  ...Object.fromEntries(SCRIPTS.map((name) => [name, `Script_Extensions/${name}`])),
};

const BITS = Object.fromEntries(Object.keys(SOURCES).map((name, index) => [name, 1 << index]));
const ANY_SCRIPT = SCRIPTS.reduce((all, name) => all | BITS[name], 0);

/** `Allowed` is packed apart, because it has far more runs. */
export const PROPERTY_ENUM = {
  ...BITS,
  Allowed: 1 << Object.keys(BITS).length,
  AnyScript: ANY_SCRIPT,
  Japanese: BITS.Han | BITS.Hiragana | BITS.Katakana,
  Korean: BITS.Han | BITS.Hangul,
};

/** Runs of equal values. A character that is not allowed extends the run before it. */
export async function packProperties(
  allowed: Set<number>,
): Promise<{ lengths: string; values: string }> {
  const sets = await Promise.all(Object.values(SOURCES).map((source) => setOf(source)));
  const shared = await setOf('Script_Extensions/Common', 'Script_Extensions/Inherited');
  const lengths: number[] = [];
  const values: number[] = [];
  let begin = 0;
  for (const codePoint of allowed) {
    const value = sets.reduce(
      (bits, set, bit) => (set.has(codePoint) ? bits | (1 << bit) : bits),
      0,
    );
    if (!(value & ANY_SCRIPT) && !shared.has(codePoint)) {
      throw new Error(`SCRIPTS lacks the script of U+${codePoint.toString(16)}`);
    }
    if (value === values.at(-1)) continue;
    if (values.push(value) === 1) continue;
    lengths.push(codePoint - begin);
    begin = codePoint;
  }
  return { lengths: packNumbers(lengths), values: packNumbers(values) };
}
