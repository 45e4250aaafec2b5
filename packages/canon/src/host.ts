// https://url.spec.whatwg.org/#concept-host-parser
import { Char } from './char-codes';
import { codeAt, findClass, Is } from './characters';
import { parseDomain, scanPlainDomain } from './domain';
import { describeCharacter, hostError, movedTo, type URLError } from './errors';
import { writeEscaped } from './escape';
import { locateDomainError } from './host-fault';
import { canonicalizeIPv4, endsInNumber } from './ipv4';
import { canonicalizeIPv6 } from './ipv6';
import type { IDNConverter } from './options';
import type { CanonOutput } from './output';
import { percentDecode } from './percent-decode';

/** `'opaque'` is a host under a scheme that is not standard, which is kept as it is written. */
export type HostKind = 'domain' | 'ipv4' | 'ipv6' | 'opaque' | 'invalid';

export function missingHost(offset: number): URLError {
  return hostError('host-missing', offset, 'the URL has no host');
}

/** The canonical form of a domain or IP address. */
export function parseHost(
  text: string,
  begin: number,
  end: number,
  converter: IDNConverter | undefined,
): string | URLError {
  if (end <= begin) return missingHost(begin);
  if (codeAt(text, begin) === Char.LeftBracket) return canonicalizeIPv6(text, begin, end);

  const host = text.slice(begin, end);
  const isPlain = scanPlainDomain(host, 0) === host.length;
  let domain: string | URLError;
  if (isPlain) {
    domain = host.toLowerCase();
  } else {
    domain = parseDomain(host.includes('%') ? percentDecode(host) : host, converter);
    if (typeof domain !== 'string') return locateDomainError(domain, host, begin, !converter);
  }
  if (!endsInNumber(domain, 0, domain.length)) return domain;

  const address = canonicalizeIPv4(domain);
  if (typeof address === 'string') return address;
  // Decoding and mapping move characters, so only a plain host's offsets carry over.
  return movedTo(address, isPlain ? begin + address.offset : begin);
}

export function kindOfHost(canonicalHost: string): HostKind {
  if (codeAt(canonicalHost, 0) === Char.LeftBracket) return 'ipv6';
  return endsInNumber(canonicalHost, 0, canonicalHost.length) ? 'ipv4' : 'domain';
}

/** An invalid host in readable form: lower case, with the characters that do not belong escaped. */
function writeInvalidHost(host: string, output: CanonOutput): void {
  const lowerCased = host.replace(/%[\dA-Fa-f]{2}|[A-Z]+/g, (match) =>
    match[0] === '%' ? match : match.toLowerCase(),
  );
  const isBracketed = host.startsWith('[') && !/[/\\@]/.test(host);
  const escaped = isBracketed ? Is.InPathSet : Is.InC0ControlSet | Is.ForbiddenInHost;
  writeEscaped(lowerCased, 0, lowerCased.length, escaped, output);
}

/** Writes the result of parsing the host in [begin, end), whichever way it went. */
export function writeHost(
  host: string | URLError,
  text: string,
  begin: number,
  end: number,
  output: CanonOutput,
): URLError | null {
  if (typeof host === 'string') {
    output.append(host);
    return null;
  }
  if (end > begin) writeInvalidHost(text.slice(begin, end), output);
  return host;
}

/** https://url.spec.whatwg.org/#concept-opaque-host-parser */
export function writeOpaqueHost(
  text: string,
  begin: number,
  end: number,
  output: CanonOutput,
): URLError | null {
  if (end > begin && codeAt(text, begin) === Char.LeftBracket) {
    return writeHost(canonicalizeIPv6(text, begin, end), text, begin, end, output);
  }
  writeEscaped(text, begin, end, Is.InC0ControlSet | Is.ForbiddenInHost, output);
  const index = findClass(text, begin, end, Is.ForbiddenInHost);
  if (index >= end) return null;
  const message = `the host cannot contain ${describeCharacter(text, index)}`;
  return hostError('host-invalid-code-point', index, message);
}
