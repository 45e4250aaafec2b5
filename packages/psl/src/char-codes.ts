export const enum Char {
  Hash = 0x23,
  Hyphen = 0x2d,
  Dot = 0x2e,
  Slash = 0x2f,
  Nine = 0x39,
  Colon = 0x3a,
  Question = 0x3f,
  Underscore = 0x5f,
  LowerH = 0x68,
  LowerP = 0x70,
  LowerS = 0x73,
  LowerT = 0x74,
}

// Through `.call`, V8 keeps inlining it however many internal kinds of string a program passes.
const { charCodeAt } = String.prototype;

export function codeAt(text: string, index: number): number {
  return charCodeAt.call(text, index);
}
