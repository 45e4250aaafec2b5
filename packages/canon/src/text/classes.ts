import { Char, codeAt, isSchemeCharacter } from '@gurl/common';
import { Is } from '../kernel/is';

/** From the C0 control set to `NotInScheme`, each class has the controls and all that is not ASCII. */
const HAVE_CONTROLS = (Is.NotInScheme << 1) - 1;
const HAVE_NON_ASCII = (Is.NonASCII << 1) - 1;

function buildClasses(): Int32Array {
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
    [Is.InPathSetOrBackslash, `${path}\\`],
    [Is.InUserinfoSet, userinfo],
    [Is.InComponentSet, component],
    [Is.InFormSet, `${component}!'()~`],
    [Is.InOpaquePathSet | Is.EndOfPath, '?#'],
    [Is.EndOfQuery, '#'],
    [Is.ForbiddenInHost | Is.InHostSet, forbiddenInHost],
    [Is.ForbiddenInDomain | Is.NotInDomain | Is.NotInDomainOrUpperCase, `${forbiddenInHost}%`],
    [Is.PercentOrNonASCII, '%'],
    [Is.AuthorityMark, '/?#\\@:['],
    [Is.AuthorityMarkInBrackets, '/?#\\@]'],
    [Is.Colon, ':'],
    [Is.HexDigit, '0123456789ABCDEFabcdef'],
    [Is.DotOrPercent, '.%'],
  ];

  const classes = new Int32Array(0x100)
    .fill(HAVE_CONTROLS | Is.ForbiddenInDomain)
    .fill(0, Char.Space, Char.Delete)
    .fill(Is.UpperCase | Is.NotInDomainOrUpperCase, Char.UpperA, Char.UpperZ + 1)
    .fill(HAVE_NON_ASCII, Char.Delete + 1)
    .map((bits, code) => (isSchemeCharacter(code, false) ? bits : bits | Is.NotInScheme));
  for (const [bit, characters] of members) {
    for (let i = 0; i < characters.length; i++) classes[codeAt(characters, i)] |= bit;
  }
  return classes;
}

/** By byte of UTF-8. */
export const CLASSES = /* @__PURE__ */ buildClasses();

export const HEX_DIGITS = /* @__PURE__ */ Uint8Array.from('0123456789ABCDEF', (digit) =>
  codeAt(digit, 0),
);

/** For a UTF-16 code unit or a code point. */
export function classesOf(code: number): number {
  return CLASSES[code > 0xff ? 0xff : code];
}

/** The first position in [begin, end) whose character is in one of `classes`, or `end`. */
export function findClass(text: string, begin: number, end: number, classes: number): number {
  while (begin < end && (classesOf(codeAt(text, begin)) & classes) === 0) begin++;
  return begin;
}
