// https://url.spec.whatwg.org/#concept-host-parser
import { Char, hexValue } from '@gurl/common';
import type { URLKind } from '@gurl/parse';
import { characterError, hostFault, type Fault } from '../errors';
import { CLASSES, findClass, Is, toLowerCase } from '../text/classes';
import { percentDecode } from '../text/percent-decode';
import type { Writer } from '../text/writer';
import { canonicalDomain } from './domain';
import { domainFault, faultOfWholeHost } from './host-fault';
import { endsInNumber, rewriteAsIPv4 } from './ipv4';
import { writeIPv6 } from './ipv6';

/** `'opaque'` is a host under a scheme that is not standard, which is kept as it is written. */
export type HostKind = 'domain' | 'ipv4' | 'ipv6' | 'opaque' | 'invalid';

export const MISSING_HOST = /* @__PURE__ */ hostFault('host-missing', 0, 'the URL has no host');

/** In a valid opaque host, only the C0 control set occurs. */
const HOST_SET = Is.InC0ControlSet | Is.ForbiddenInHost;
const LOCALHOST = 'localhost';

const BAD_OPAQUE_HOST: Fault = {
  part: 'host',
  explain(host) {
    const index = findClass(host, 0, host.length, Is.ForbiddenInHost);
    return characterError('host-invalid-code-point', host, index, 'the host cannot contain');
  },
};

/** Writes a domain or an IPv4 address, and returns what is wrong with it, if anything. */
function writeDomain(out: Writer, begin: number, end: number): Fault | null {
  const { source, output, length: hostBegin } = out;
  let seen = 0;
  for (let i = begin; i < end; i++) {
    const classes = CLASSES[source[i]];
    output[hostBegin + i - begin] = toLowerCase(source[i], classes);
    seen |= classes;
  }
  // An escape is among the forbidden characters until it has been decoded.
  const isPlain = (seen & (Is.ForbiddenInDomain | Is.NonASCII)) === 0;
  if (isPlain) {
    out.length += end - begin;
  } else {
    const converter = out.options?.idnConverter;
    const host = out.textAt(begin, end);
    const domain = canonicalDomain(host.includes('%') ? percentDecode(host) : host, converter);
    if (typeof domain !== 'string') return domainFault(domain, !converter);
    out.addText(domain);
  }
  const fault = endsInNumber(out.output, hostBegin, out.length)
    ? rewriteAsIPv4(out, hostBegin)
    : null;
  return fault === null || isPlain ? fault : faultOfWholeHost(fault);
}

/** https://url.spec.whatwg.org/#concept-opaque-host-parser */
function writeOpaqueHost(out: Writer, begin: number, end: number): Fault | null {
  return out.escape(begin, end, Is.InC0ControlSet, Is.ForbiddenInHost) < end
    ? BAD_OPAQUE_HOST
    : null;
}

/** Writes an invalid host for people to read, with the characters that do not belong escaped. */
function writeReadableHost(out: Writer, begin: number, end: number, isOpaque: boolean): void {
  const { output, length: hostBegin } = out;
  const isAddress = out.source[begin] === Char.LeftBracket;
  out.escape(
    begin,
    end,
    isAddress && !/[/\\@]/.test(out.textAt(begin, end)) ? Is.InPathSet : HOST_SET,
  );
  if (isOpaque && !isAddress) return;
  for (let i = hostBegin; i < out.length; i++) {
    const isEscape =
      output[i] === Char.Percent &&
      i + 2 < out.length &&
      (hexValue(output[i + 1]) | hexValue(output[i + 2])) >= 0;
    if (isEscape) i += 2;
    else output[i] = toLowerCase(output[i], CLASSES[output[i]]);
  }
}

function endsInLocalhost({ output, length }: Writer, hostBegin: number): boolean {
  if (length - hostBegin !== LOCALHOST.length) return false;
  return String.fromCharCode(...output.subarray(hostBegin, length)) === LOCALHOST;
}

/**
 * In a standard or file URL, a host is a domain or an IP address: `EX%41MPLE.com` becomes
 * `example.com`. In any other it is an IPv6 address, or text that keeps its case. Only a standard
 * URL's host cannot be empty, and in a file URL `localhost` is.
 */
export function writeHost(out: Writer, begin: number, end: number, kind: URLKind): void {
  if (end <= begin) return kind === 'standard' ? out.fail(MISSING_HOST) : undefined;
  const hostBegin = out.length;
  const isOpaque = kind !== 'standard' && kind !== 'file';
  let fault: Fault | null;
  if (out.source[begin] === Char.LeftBracket) fault = writeIPv6(out, begin, end);
  else fault = isOpaque ? writeOpaqueHost(out, begin, end) : writeDomain(out, begin, end);

  if (fault) {
    out.fail(fault);
    out.length = hostBegin;
    writeReadableHost(out, begin, end, isOpaque);
  } else if (kind === 'file' && endsInLocalhost(out, hostBegin)) {
    out.length = hostBegin;
  }
}
