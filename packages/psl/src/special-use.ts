// IANA's Special-Use Domain Names registry (RFC 6761), as of May 2026:
// https://www.iana.org/assignments/special-use-domain-names/
const NAMES =
  /(?:^|\.)(?:alt|example(?:\.(?:com|net|org))?|invalid|local|localhost|onion|test)\.?$/;
const ARPA_NAMES = /(?:^|\.)(?:6tisch|eap|eap-noob|home|ipv4only|resolver|service)\.arpa\.?$/;
const REVERSE_ZONES =
  /(?:^|\.)(?:(?:10|(?:1[6-9]|2\d|3[01])\.172|168\.192|254\.169|17[01]\.0\.0\.192)\.in-addr|[89ab]\.e\.f\.ip6)\.arpa\.?$/;

/** Whether a canonical domain is a special-use name or lies under one. */
export function isSpecialUse(domain: string): boolean {
  return NAMES.test(domain) || ARPA_NAMES.test(domain) || REVERSE_ZONES.test(domain);
}
