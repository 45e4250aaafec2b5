export const enum Char {
  Tab = 0x09,
  LineFeed = 0x0a,
  CarriageReturn = 0x0d,
  Space = 0x20,
  Hash = 0x23,
  Plus = 0x2b,
  Hyphen = 0x2d,
  Dot = 0x2e,
  Slash = 0x2f,
  Zero = 0x30,
  Nine = 0x39,
  Colon = 0x3a,
  Question = 0x3f,
  Backslash = 0x5c,
  LowerA = 0x61,
  LowerH = 0x68,
  LowerP = 0x70,
  LowerS = 0x73,
  LowerT = 0x74,
  LowerZ = 0x7a,
  /** Setting this bit turns an ASCII letter into its lower case. */
  CaseBit = 1 << 5,
}

// Through `.call`, V8 keeps inlining it however many internal kinds of string a program passes.
const { charCodeAt } = String.prototype;

/** The caller keeps `index` in bounds: one read past the end slows the call site for good. */
export function codeAt(text: string, index: number): number {
  return charCodeAt.call(text, index);
}
