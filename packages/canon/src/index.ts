export type { URLKind } from '@gurl/parse';
export type { Checked } from './checked';
export {
  canonicalizeSimpleTarget,
  canonicalizeSimpleURL,
  canonicalizeTarget,
  canonicalizeWebURL,
  recognizeAuthority,
  writeURL,
} from './deprecated';
export type { URLError, URLErrorCode } from './errors';
export { domainToASCII, domainToUnicode } from './idna/domain';
export type { CanonOptions, IDNConverter, QueryEncoder } from './options';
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
  type HostKind,
  type HostResult,
} from './output/by-component';
export {
  canonicalizeFileURL,
  canonicalizeHierarchicalURL,
  canonicalizePathURL,
  canonicalizeStandardURL,
  type CanonResult,
} from './output/by-kind';
export { RawCanonOutput, StringCanonOutput, type CanonOutput } from './output/outputs';
export { percentDecode } from './text/percent-decode';
export { percentEncode, type PercentEncodeSet } from './text/percent-encode';
export { decodeUTF8, utf8Offset } from './text/utf8';
export { removeURLWhitespace } from './text/whitespace';
export { canonicalizeURL } from './url/canonicalize';
export { scanCanonicalDomain } from './url/domain-run';
export { explainURL } from './url/explain';
export { canonicalizeParts } from './url/from-parts';
export type { URLLayout } from './url/layout';
export { canonicalizePart } from './url/part';
export type { SchemeRules } from './url/rules';
