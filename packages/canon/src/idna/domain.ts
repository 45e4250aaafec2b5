// Domain names alone, with no escapes to decode and no addresses to read.
import { checkString } from '@gurl/common';
import { close, load, open, readOutput, writeName } from '../driver/form';
import { roomForName } from '../driver/workspace';
import { Is } from '../kernel/is';
import { checkOptions, type CanonOptions } from '../options';
import { endOfRun } from '../text/runs';
import { convertDomain, MAX_INTERNATIONAL_LENGTH, NON_ASCII } from './convert';
import { toUnicode } from './uts46';

function inPunycode(name: string): string | null {
  const { source } = open(roomForName(name));
  const length = writeName(source, load(name, source));
  const ascii = length < 0 ? null : readOutput(length);
  close();
  return ascii;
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
  if (endOfRun(domain, 0, Is.NotInDomain) === domain.length) return domain.toLowerCase() || null;
  if (!NON_ASCII.test(domain)) return null;
  const name = convertDomain(domain, options?.idnConverter);
  return typeof name === 'string' ? inPunycode(name) : null;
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
