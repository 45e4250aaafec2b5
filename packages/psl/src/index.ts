export {
  SuffixListError,
  type SuffixListProblem,
  type SuffixRule,
  type SuffixSection,
} from './rules';
export { canSetCookie } from './cookie';
export {
  getDomain,
  getDomainWithoutSuffix,
  getHost,
  getPublicSuffix,
  getSubdomain,
} from './domain';
export {
  IllegalArgumentError,
  IllegalStateError,
  InternetDomainName,
} from './internet-domain-name';
export { defaultList, PublicSuffixList } from './list';
export type { DomainOptions } from './options';
export {
  parseDomain,
  type DomainParts,
  type DomainResult,
  type NoDomainReason,
  type ParsedDomain,
} from './parse-domain';
export { getEffectiveTLDLength, permissiveGetHostRegistryLength } from './permissive';
export {
  getCanonicalHostRegistryLength,
  getDomainAndRegistry,
  getRegistryLength,
  hostHasRegistryControlledDomain,
  sameDomainOrHost,
} from './registry';
export { getSite, isSameSite, type SiteInput } from './site';
export type { HostInput } from './written-host';
