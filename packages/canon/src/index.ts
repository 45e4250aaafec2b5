export {
  canonicalizeHost,
  canonicalizeOpaqueHost,
  canonicalizePath,
  canonicalizePort,
  canonicalizeQuery,
  canonicalizeRef,
  canonicalizeScheme,
  canonicalizeUserInfo,
  type ComponentResult,
  type HostResult,
} from './components';
export { domainToASCII, domainToUnicode } from './domain';
export type { URLError, URLErrorCode } from './errors';
export { percentEncode, type PercentEncodeSet } from './escape';
export type { HostKind } from './host';
export type { URLLayout } from './layout';
export type { CanonOptions, IDNConverter, QueryEncoder } from './options';
export { RawCanonOutput, StringCanonOutput, type CanonOutput } from './output';
export type { URLKind } from './path';
export { percentDecode } from './percent-decode';
export { scanCanonicalDomain } from './recognize';
export { canonicalizeSimpleTarget } from './simple-target';
export { canonicalizeSimpleURL } from './simple-url';
export {
  canonicalizeFileURL,
  canonicalizeHierarchicalURL,
  canonicalizePathURL,
  canonicalizeStandardURL,
} from './url';
export type { CanonResult } from './url-writer';
export { decodeUTF8, utf8Offset } from './utf8';
export { removeURLWhitespace } from './whitespace';
