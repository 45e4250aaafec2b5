import { canonicalizePart, type SchemeRules } from '@gurl/canon';

const STANDARD: SchemeRules = { kind: 'standard', defaultPort: null };

/** The host as an `https:` URL would have it, or `null` if it is invalid there. */
export function canonicalHost(host: string): string | null {
  return canonicalizePart('host', host, STANDARD);
}

export function withoutFinalDot(host: string): string {
  return host.endsWith('.') ? host.slice(0, -1) : host;
}
