import { Char } from './char-codes';

// Called through `.call` so that V8 keeps inlining it however many kinds of string (flat, sliced,
// joined, two-byte) a program passes; as a method it becomes a real call after four.
const { charCodeAt, codePointAt } = String.prototype;

export function codeAt(text: string, index: number): number {
  return charCodeAt.call(text, index);
}

/** The character at `index`, or -1 from `end` on. A real read past the end slows `codeAt` for good. */
export function peek(text: string, index: number, end: number): number {
  return index < end ? codeAt(text, index) : -1;
}

export function pointAt(text: string, index: number): number {
  return codePointAt.call(text, index)!;
}

/** The classes that a character can belong to, as bits. */
export const enum Is {
  // https://url.spec.whatwg.org/#percent-encoded-bytes
  InC0ControlSet = 1 << 0,
  InFragmentSet = 1 << 1,
  InQuerySet = 1 << 2,
  InSpecialQuerySet = 1 << 3,
  InPathSet = 1 << 4,
  InUserinfoSet = 1 << 5,
  InComponentSet = 1 << 6,
  InFormSet = 1 << 7,
  // https://url.spec.whatwg.org/#host-miscellaneous
  ForbiddenInHost = 1 << 8,
  ForbiddenInDomain = 1 << 9,
  UpperCase = 1 << 10,
  NonASCII = 1 << 11,
  /** May start a dot segment or stand for a slash. */
  PathSyntax = 1 << 12,
  InScheme = 1 << 13,
}

const ALL_ENCODE_SETS = (Is.InFormSet << 1) - 1;

function buildClasses(): Uint16Array {
  const fragment = ' "<>`';
  const query = ' "#<>';
  const path = `${query}?^\`{}`;
  const userinfo = `${path}/:;=@[\\]|`;
  const component = `${userinfo}$%&+,`;
  const forbiddenInHost = '\0\t\n\r #/:<>?@[\\]^|';
  const upperCase = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
  const members: [Is, string][] = [
    [Is.InFragmentSet, fragment],
    [Is.InQuerySet, query],
    [Is.InSpecialQuerySet, `${query}'`],
    [Is.InPathSet, path],
    [Is.InUserinfoSet, userinfo],
    [Is.InComponentSet, component],
    [Is.InFormSet, `${component}!'()~`],
    [Is.ForbiddenInHost, forbiddenInHost],
    [Is.ForbiddenInDomain, `${forbiddenInHost}%`],
    [Is.UpperCase, upperCase],
    [Is.PathSyntax, '.%\\'],
    [Is.InScheme, `${upperCase}${upperCase.toLowerCase()}0123456789+-.`],
  ];

  const classes = new Uint16Array(Char.Delete + 1);
  const control = ALL_ENCODE_SETS | Is.ForbiddenInDomain;
  classes.fill(control, 0, Char.Space)[Char.Delete] = control;
  for (const [bit, characters] of members) {
    for (let i = 0; i < characters.length; i++) classes[characters.charCodeAt(i)] |= bit;
  }
  return classes;
}

const CLASSES = /* @__PURE__ */ buildClasses();

export function classesOf(code: number): number {
  return code <= Char.Delete ? CLASSES[code] : ALL_ENCODE_SETS | Is.NonASCII;
}

/** The first position in [begin, end) whose character is in one of `classes`, or `end`. */
export function findClass(text: string, begin: number, end: number, classes: number): number {
  while (begin < end && (classesOf(codeAt(text, begin)) & classes) === 0) begin++;
  return begin;
}

export function isDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Nine;
}

export function isLetter(code: number): boolean {
  const lower = code | Char.CaseBit;
  return lower >= Char.LowerA && lower <= Char.LowerZ;
}

/** The value of a hexadecimal digit, or -1. */
export function hexValue(code: number): number {
  if (isDigit(code)) return code - Char.Zero;
  const lower = code | Char.CaseBit;
  return lower >= Char.LowerA && lower <= Char.LowerF ? lower - Char.LowerA + 10 : -1;
}
