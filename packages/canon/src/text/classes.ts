import { Char, codeAt } from '@gurl/common';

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
  /** The C0 control set, and the two delimiters that would end an opaque path. */
  InOpaquePathSet = 1 << 8,
  // https://url.spec.whatwg.org/#host-miscellaneous
  ForbiddenInHost = 1 << 9,
  ForbiddenInDomain = 1 << 10,
  UpperCase = 1 << 11,
  NonASCII = 1 << 12,
  /** May start a dot segment. */
  DotOrPercent = 1 << 13,
  Backslash = 1 << 14,
  Slash = 1 << 15,
}

const ALL_ENCODE_SETS = (Is.InOpaquePathSet << 1) - 1;

function buildClasses(): Uint16Array {
  const fragment = ' "<>`';
  const query = ' "#<>';
  const path = `${query}?^\`{}`;
  const userinfo = `${path}/:;=@[\\]|`;
  const component = `${userinfo}$%&+,`;
  const forbiddenInHost = '\0\t\n\r #/:<>?@[\\]^|';
  const members: [Is, string][] = [
    [Is.InFragmentSet, fragment],
    [Is.InQuerySet, query],
    [Is.InSpecialQuerySet, `${query}'`],
    [Is.InPathSet, path],
    [Is.InUserinfoSet, userinfo],
    [Is.InComponentSet, component],
    [Is.InFormSet, `${component}!'()~`],
    [Is.InOpaquePathSet, '?#'],
    [Is.ForbiddenInHost, forbiddenInHost],
    [Is.ForbiddenInDomain, `${forbiddenInHost}%`],
    [Is.DotOrPercent, '.%'],
    [Is.Slash, '/'],
    [Is.Backslash, '\\'],
  ];

  const classes = new Uint16Array(0x100)
    .fill(ALL_ENCODE_SETS | Is.ForbiddenInDomain)
    .fill(0, Char.Space, Char.Delete)
    .fill(Is.UpperCase, Char.UpperA, Char.UpperZ + 1)
    .fill(ALL_ENCODE_SETS | Is.NonASCII, Char.Delete + 1);
  for (const [bit, characters] of members) {
    for (let i = 0; i < characters.length; i++) classes[codeAt(characters, i)] |= bit;
  }
  return classes;
}

/** By byte of UTF-8. */
export const CLASSES = /* @__PURE__ */ buildClasses();

/** For a UTF-16 code unit or a code point. */
export function classesOf(code: number): number {
  return CLASSES[code > 0xff ? 0xff : code];
}

/** The first position in [begin, end) whose character is in one of `classes`, or `end`. */
export function findClass(text: string, begin: number, end: number, classes: number): number {
  while (begin < end && (classesOf(codeAt(text, begin)) & classes) === 0) begin++;
  return begin;
}

/** The byte in lower case, given its classes. */
export function toLowerCase(byte: number, classes: number): number {
  return classes & Is.UpperCase ? byte | Char.CaseBit : byte;
}
