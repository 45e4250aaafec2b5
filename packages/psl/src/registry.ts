// Chromium's registry-controlled-domain functions. Its "registry" is the public suffix.
import { getDomain } from './domain';
import { findHost, findWrittenHost, readHost, type HostInput } from './find-host';
import { checkOptions, checkString, type DomainOptions } from './options';
import { permissiveGetHostRegistryLength } from './permissive';
import { findRegistry } from './suffix';
import { labelBegin } from './table';

/** `getDomain` under Chromium's name, with `''` for none. */
export function getDomainAndRegistry(input: HostInput, options?: DomainOptions): string {
  return getDomain(input, options) ?? '';
}

/** Whether both have a host, and the hosts are the same or share a registrable domain. */
export function sameDomainOrHost(a: HostInput, b: HostInput, options?: DomainOptions): boolean {
  checkOptions(options);
  const [first, second] = [findHost(a, 'a'), findHost(b, 'b')];
  if (!first || !second || first.kind === 'invalid' || second.kind === 'invalid') return false;
  if (first.host === second.host) return true;
  const domain = getDomain(first, options);
  return domain !== null && domain === getDomain(second, options);
}

/**
 * `getRegistryLength` for a host that is canonical already, such as a GURL's. Nothing is checked or
 * mapped, so a bundler leaves the IDNA tables out.
 */
export function getCanonicalHostRegistryLength(host: string, options?: DomainOptions): number {
  checkString(host, 'host');
  checkOptions(options);
  if (host === '') return -1;
  // Only a canonical IP address ends in a bracket or in a label of digits.
  if (host.endsWith(']') || /^\d+$/.test(host.slice(labelBegin(host, 0, host.length)))) return 0;
  const registry = findRegistry(host, options);
  return registry < 0 ? 0 : host.length - registry;
}

/**
 * The length of the canonical host's registry, a trailing dot included. -1 when there is no valid
 * host; 0 for an IP address, several trailing dots, a single label, or a host that is a registry.
 */
export function getRegistryLength(input: HostInput, options?: DomainOptions): number {
  const found = findHost(input);
  return getCanonicalHostRegistryLength(
    found?.kind === 'invalid' ? '' : (found?.host ?? ''),
    options,
  );
}

/** Whether the host lies under a registry. An invalid host does too, if its end is valid. */
export function hostHasRegistryControlledDomain(
  input: HostInput,
  options?: DomainOptions,
): boolean {
  const written = findWrittenHost(input)?.text ?? '';
  const { host, kind } = readHost(written);
  return kind === 'invalid'
    ? permissiveGetHostRegistryLength(written, options) > 0
    : getCanonicalHostRegistryLength(host, options) > 0;
}
