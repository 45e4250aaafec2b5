import { findHost, type HostInput } from './find-host';
import { checkOptions, checkString, type DomainOptions } from './options';
import { findDomain, findSuffix, NoSuffix } from './suffix';

/**
 * Whether a response from `host` may set a cookie with this `Domain` attribute (RFC 6265, 5.2.3 and
 * 5.3). An empty attribute, or the host itself, is always allowed; store the cookie as host-only if
 * that host has no registrable domain.
 */
export function canSetCookie(
  host: HostInput,
  domainAttribute: string,
  options?: DomainOptions,
): boolean {
  checkString(domainAttribute, 'domainAttribute');
  checkOptions(options);
  const found = findHost(host, 'host');
  if (!found || found.kind === 'invalid') return false;

  // The attribute is not mapped as a host is: an international one has to be in Punycode.
  if (/[^\t -~]/.test(domainAttribute)) return false;
  const wanted = domainAttribute.trim().replace(/^\./, '').toLowerCase();
  if (wanted === '' || wanted === found.host) return true;
  if (found.kind !== 'domain' || !found.host.endsWith(`.${wanted}`)) return false;

  // As in browsers, a cookie stops at the registrable domain, even where a name above the suffix is
  // no suffix itself: `bucket.s3.amazonaws.com` cannot set one for `amazonaws.com`.
  const suffix = findSuffix(found.host, 0, found.host.length, options);
  if (suffix === NoSuffix.Unlisted) return true;
  return findDomain(found.host, 0, suffix) >= found.host.length - wanted.length;
}
