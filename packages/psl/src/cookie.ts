import { domainToASCII } from '@gurl/canon';
import { findHost, type HostInput } from './find-host';
import { checkOptions, checkString, type DomainOptions } from './options';
import { findDomain, findSuffix } from './suffix';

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

  const written = domainAttribute.trim().replace(/^\./, '');
  if (written === '') return true;
  if (found.kind !== 'domain') return written.toLowerCase() === found.host;
  const wanted = domainToASCII(written);
  if (wanted === found.host) return true;
  if (wanted === null || !found.host.endsWith(`.${wanted}`)) return false;

  // As in browsers, a cookie stops at the registrable domain, even where a name above the suffix is
  // no suffix itself: `bucket.s3.amazonaws.com` cannot set one for `amazonaws.com`.
  const domain = findDomain(found.host, 0, findSuffix(found.host, 0, found.host.length, options));
  return domain >= found.host.length - wanted.length;
}
