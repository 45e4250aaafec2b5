export { readCanonicalIPv4, readCanonicalIPv6 } from './addresses';
export {
  checkArgument,
  checkBytes,
  checkObject,
  checkPlainObject,
  checkString,
  checkText,
  isBytes,
  isObject,
  wrongType,
} from './arguments';
export {
  Char,
  codeAt,
  endOfPadding,
  hexValue,
  isDigit,
  isLetter,
  isURLWhitespace,
  lastSlash,
  peek,
  pointAt,
  startOfPadding,
} from './characters';
export { COLOUR_CODES, mayHaveColourCodes } from './colour-codes';
export { ABSENT, componentOf, componentsOf, hasOpaquePath, newLayout, PARTS } from './component';
export { DEFANGED, DEFANGED_MARK, DEFANGED_SCHEME, refang } from './defanged';
export { INVISIBLE_MARK, MARK_OR_JOINER } from './invisible';
export { joinPatterns } from './patterns';
export { BREAK_IN_HOST, isCutByEncoding, isQuotedPrintable } from './quoted-printable';
export { replaceEach } from './replace-each';
export { schemeLength, SPECIAL_SCHEMES, specialSchemeIndex } from './schemes';
export { SLACK_LABEL_AFTER_QUERY } from './slack';
export { detach, flatten, toWellFormed } from './strings';
export { specOf, type URLObject } from './url-object';
