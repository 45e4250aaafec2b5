// https://url.spec.whatwg.org/#concept-domain-to-ascii
import { checkString, endOfMatch } from '@gurl/common';
import { describeCharacter } from '../errors';
import { toASCII, toUnicode, type Refusal } from '../idna/uts46';
import { checkOptions, type CanonOptions, type IDNConverter } from '../options';
import { Is } from '../text/classes';
import { outside } from '../text/runs';

/** In UTF-16 code units. Punycode takes quadratic time. */
const MAX_INTERNATIONAL_LENGTH = 4096;

export const TOO_LONG: Refusal = { reason: 'is international, and so limited to 4096 code units' };

const PLAIN_DOMAIN = /* @__PURE__ */ new RegExp(
  `${/* @__PURE__ */ outside(Is.ForbiddenInDomain)}*`,
  'y',
);
const NON_ASCII = /[^\0-\x7f]/;

function convert(domain: string, converter: IDNConverter | undefined): string | Refusal {
  if (!NON_ASCII.test(domain)) return domain.toLowerCase();
  if (domain.length > MAX_INTERNATIONAL_LENGTH) return TOO_LONG;
  if (!converter) return toASCII(domain);
  const ascii = converter.toASCII(domain);
  if (typeof ascii !== 'string') return { reason: 'was refused by the IDN converter' };
  // Lower-casing would turn the Kelvin sign into a letter.
  return NON_ASCII.test(ascii) ? ascii : ascii.toLowerCase();
}

export function canonicalDomain(
  domain: string,
  converter: IDNConverter | undefined,
): string | Refusal {
  const ascii = convert(domain, converter);
  if (typeof ascii !== 'string') return ascii;
  if (ascii === '') return { reason: 'has only characters that IDNA ignores' };
  const plainEnd = endOfMatch(PLAIN_DOMAIN, ascii, 0);
  return plainEnd < ascii.length
    ? { reason: `cannot contain ${describeCharacter(ascii, plainEnd)}` }
    : ascii;
}

/**
 * A domain name in lower-case ASCII, or `null` when it is invalid. Unlike `canonicalizeHost`, it
 * decodes no percent-escapes and reads no IP addresses.
 *
 * @example
 * domainToASCII('Bücher.de'); // → 'xn--bcher-kva.de'
 * domainToASCII('a b.de'); // → null
 */
export function domainToASCII(domain: string, options?: CanonOptions): string | null {
  checkString(domain, 'domain');
  checkOptions(options);
  const ascii = canonicalDomain(domain, options?.idnConverter);
  return typeof ascii === 'string' ? ascii : null;
}

/**
 * A canonical domain with its `xn--` labels decoded. One that cannot be decoded comes back as is.
 *
 * @example
 * domainToUnicode('xn--bcher-kva.de'); // → 'bücher.de'
 */
export function domainToUnicode(domain: string, options?: CanonOptions): string {
  checkString(domain, 'domain');
  checkOptions(options);
  if (domain.length > MAX_INTERNATIONAL_LENGTH || !/(?:^|\.)xn--/i.test(domain)) return domain;
  const converter = options?.idnConverter;
  if (converter) return converter.toUnicode(domain) ?? domain;
  const name = toUnicode(domain);
  return typeof name === 'string' ? name : domain;
}
