// Reads a host with no more of @gurl/canon than its IDNA. Its own host reader comes with the writer of
// every component and all their messages, which is 5 kB. test/properties.test.ts ties the two together.
import { domainToASCII, percentDecode, scanCanonicalDomain } from '@gurl/canon';
import { canonicalIPv4, canonicalIPv6, endsInNumber } from './addresses';

/** The host as an `https:` URL would have it, or `null` if it is invalid there. */
export function canonicalHost(host: string): string | null {
  if (scanCanonicalDomain(host, 0) === host.length) return host;
  if (host.startsWith('[')) return host.endsWith(']') ? canonicalIPv6(host.slice(1, -1)) : null;
  const domain = domainToASCII(percentDecode(host));
  if (domain === null) return null;
  const name = withoutFinalDot(domain);
  return endsInNumber(name) ? canonicalIPv4(name) : domain;
}

export function withoutFinalDot(host: string): string {
  return host.endsWith('.') ? host.slice(0, -1) : host;
}
