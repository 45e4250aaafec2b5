// Lengths in the caller's own text, which may be neither canonical nor valid.
import { domainToASCII, percentDecode } from '@gurl/canon';
import { findWrittenHost, readHost, type HostInput } from './find-host';
import { checkOptions, checkString, type DomainOptions } from './options';
import { findRegistry, findSuffix } from './suffix';

/** Everything else that canonicalizes to a dot: `%2E`, and IDNA's three, plain or escaped. */
const OTHER_DOTS = /[\u3002\uff0e\uff61]|%2e|%e3%80%82|%ef%bc%8e|%ef%bd%a1/gi;

/**
 * Canonicalizes each piece between plain dots by itself, and leaves an invalid piece as it is.
 * `starts` has where each label of `name` begins in `host`.
 */
function canonicalizePieces(host: string): { name: string; starts: number[] } {
  const starts: number[] = [];
  let begin = 0;
  const pieces = host.split('.').map((piece) => {
    const canonical = piece && domainToASCII(percentDecode(piece));
    starts.push(begin);
    if (canonical?.includes('.')) {
      for (const dot of piece.matchAll(OTHER_DOTS)) starts.push(begin + dot.index + dot[0].length);
    }
    begin += piece.length + 1;
    return canonical ?? piece;
  });
  return { name: pieces.join('.'), starts };
}

/** The length in `host` of the suffix that `find` locates in its canonical form, or 0. */
function measure(host: string, find: (name: string) => number): number {
  if (host.startsWith('[') && host.endsWith(']')) return 0;
  if (readHost(host).kind === 'ipv4') return 0;
  const { name, starts } = canonicalizePieces(host);
  const suffix = find(name);
  return suffix < 0 ? 0 : host.length - starts[name.slice(0, suffix).split('.').length - 1];
}

/**
 * `getRegistryLength` as a length in `host` itself, which is not trimmed and may be invalid before
 * its registry. -1 only for `''`.
 */
export function permissiveGetHostRegistryLength(host: string, options?: DomainOptions): number {
  checkString(host, 'host');
  checkOptions(options);
  return host === '' ? -1 : measure(host, (name) => findRegistry(name, options));
}

/**
 * The length of the public suffix in the host as it is written, or 0 when it has none. Unlike
 * Chromium's functions, it measures a host that is itself a suffix: 5 for `co.uk`.
 */
export function getEffectiveTLDLength(input: HostInput, options?: DomainOptions): number {
  checkOptions(options);
  const host = findWrittenHost(input)?.text;
  return host ? measure(host, (name) => findSuffix(name, 0, name.length, options)) : 0;
}
