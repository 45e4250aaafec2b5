import { cleanHostBegin, cleanHostEnd } from './clean-host';
import { findHost, type HostInput } from './find-host';
import { checkOptions, type DomainOptions } from './options';
import { findDomain, findSuffix, subdomainBefore } from './suffix';

type Options = DomainOptions | undefined;
type Answer = (text: string, begin: number, end: number, options: Options) => string | null;

/** Calls `answer` with the range of the canonical domain name in `input`, if there is one. */
function answerFor(input: HostInput, options: Options, answer: Answer): string | null {
  checkOptions(options);
  if (typeof input === 'string') {
    const begin = cleanHostBegin(input);
    const end = cleanHostEnd(input, begin);
    if (end >= 0) return answer(input, begin, end, options);
  }
  const found = findHost(input);
  return found?.kind === 'domain' ? answer(found.host, 0, found.host.length, options) : null;
}

const domainIn: Answer = (text, begin, end, options) => {
  const domain = findDomain(text, begin, findSuffix(text, begin, end, options));
  return domain < 0 ? null : text.slice(domain, end);
};

const suffixIn: Answer = (text, begin, end, options) => {
  const suffix = findSuffix(text, begin, end, options);
  return suffix < 0 ? null : text.slice(suffix, end);
};

const subdomainIn: Answer = (text, begin, end, options) => {
  const domain = findDomain(text, begin, findSuffix(text, begin, end, options));
  return domain < 0 ? null : subdomainBefore(text.slice(begin, end), domain - begin);
};

/** The registrable domain: `example.co.uk` for `https://www.example.co.uk/`. `null` for none. */
export function getDomain(input: HostInput, options?: DomainOptions): string | null {
  return answerFor(input, options, domainIn);
}

/** The public suffix: `co.uk` for `www.example.co.uk`, and for `co.uk` itself. `null` for none. */
export function getPublicSuffix(input: HostInput, options?: DomainOptions): string | null {
  return answerFor(input, options, suffixIn);
}

/** What precedes the registrable domain: `a.b` for `a.b.example.com`. `null` for none. */
export function getSubdomain(input: HostInput, options?: DomainOptions): string | null {
  return answerFor(input, options, subdomainIn);
}

/** The canonical host, be it a domain or an IP address. `null` when there is no valid one. */
export function getHost(input: HostInput): string | null {
  if (typeof input === 'string') {
    const begin = cleanHostBegin(input);
    const end = cleanHostEnd(input, begin);
    if (end >= 0) return input.slice(begin, end);
  }
  const found = findHost(input);
  return found && found.kind !== 'invalid' ? found.host : null;
}
