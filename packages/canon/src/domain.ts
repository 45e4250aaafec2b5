import { checkString } from './arguments';
import { findClass, Is } from './characters';
import { describeCharacter, hostError, type URLError } from './errors';
import { toASCII, toUnicode } from './idna/uts46';
import { checkOptions, type CanonOptions, type IDNConverter } from './options';
import { endOfRun, runOutside } from './runs';

/** In UTF-16 code units. Punycode takes quadratic time. */
const MAX_INTERNATIONAL_LENGTH = 4096;

const PLAIN_DOMAIN = /* @__PURE__ */ runOutside(Is.ForbiddenInDomain);

/** The end of the run of ASCII characters that a domain may hold. */
export function scanPlainDomain(text: string, begin: number): number {
  return endOfRun(PLAIN_DOMAIN, text, begin);
}

/** https://url.spec.whatwg.org/#concept-domain-to-ascii. An error's offset is 0. */
export function parseDomain(domain: string, converter?: IDNConverter): string | URLError {
  const refuse = (reason: string): URLError =>
    hostError('domain-to-ASCII', 0, `the host ${reason}`);
  let ascii = domain;
  if (findClass(domain, 0, domain.length, Is.NonASCII) < domain.length) {
    if (domain.length > MAX_INTERNATIONAL_LENGTH) {
      const message = `an international host is limited to ${MAX_INTERNATIONAL_LENGTH} code units`;
      return hostError('host-too-long', 0, message);
    }
    const converted = converter ? converter.toASCII(domain) : toASCII(domain);
    if (typeof converted !== 'string') {
      return refuse(converted?.reason ?? 'was refused by the IDN converter');
    }
    ascii = converted;
  }

  if (ascii === '') return refuse('has only characters that IDNA ignores');
  const plainEnd = scanPlainDomain(ascii, 0);
  if (plainEnd < ascii.length)
    return refuse(`cannot contain ${describeCharacter(ascii, plainEnd)}`);
  return ascii.toLowerCase();
}

/**
 * A domain name in lower-case ASCII, or `null` when it is invalid. Unlike `canonicalizeHost`, it
 * decodes no percent-escapes and reads no IP addresses.
 */
export function domainToASCII(domain: string, options?: CanonOptions): string | null {
  checkString(domain, 'domain');
  checkOptions(options);
  const ascii = parseDomain(domain, options?.idnConverter);
  return typeof ascii === 'string' ? ascii : null;
}

/** A canonical domain with its `xn--` labels decoded. One that cannot be decoded comes back as is. */
export function domainToUnicode(domain: string, options?: CanonOptions): string {
  checkString(domain, 'domain');
  checkOptions(options);
  if (domain.length > MAX_INTERNATIONAL_LENGTH || !/(?:^|\.)xn--/i.test(domain)) return domain;
  const converter = options?.idnConverter;
  return (converter ? converter.toUnicode(domain) : toUnicode(domain)) ?? domain;
}
