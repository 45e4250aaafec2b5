// The option `protect`: finds the caller's domain that a host imitates.
import { domainToUnicode } from '@gurl/canon';
import { checkArgument, checkPlainObject, checkString, wrongType } from '@gurl/common';
import { canonicalHost, withoutFinalDot } from './canonical';
import { readAsLatin, skeletonOf } from './skeleton';

/** The options of `displayHost` and `screenHost`. */
export interface DisplayOptions {
  /**
   * Your own domains, such as `example.com`. A host that looks like one of them or like a name under
   * it, and is neither, is shown in Punycode. Pass the same array each time, and it is read only once.
   */
  protect?: readonly string[] | undefined;
}

export interface ProtectedDomains {
  /** A copy of the list, to notice when the caller has changed it. */
  written: string[];
  canonical: Map<string, string>;
  skeletons: Map<string, string>;
  /** The length of the longest key of either map. */
  longest: number;
}

const EACH = 'each of options.protect';

const cache = /* @__PURE__ */ new WeakMap<readonly string[], ProtectedDomains>();

/** One label at a time, so that a broken label cannot hide the others. */
function decoded(name: string): string {
  if (!name.includes('xn--')) return name;
  return name
    .split('.')
    .map((label) => domainToUnicode(label))
    .join('.');
}

function readDomains(list: readonly string[]): ProtectedDomains {
  const written = [...list];
  const domains: ProtectedDomains = {
    written,
    canonical: new Map(),
    skeletons: new Map(),
    longest: 0,
  };
  for (const domain of written) {
    checkString(domain, EACH);
    const name = withoutFinalDot(canonicalHost(domain) ?? '');
    // `*.example.com` and `.example.com` are valid hosts, but would protect nothing.
    if (/^$|^\.|\.\.|\*/.test(name)) wrongType(EACH, `a domain, which "${domain}" is not`);
    const skeleton = skeletonOf(decoded(name));
    domains.canonical.set(name, domain);
    if (!domains.skeletons.has(skeleton)) domains.skeletons.set(skeleton, domain);
    domains.longest = Math.max(domains.longest, name.length, skeleton.length);
  }
  return domains;
}

/** Checks the options. `null` when they protect nothing. */
export function protectedDomainsOf(options: DisplayOptions | undefined): ProtectedDomains | null {
  if (options === undefined) return null;
  checkPlainObject(options, 'options');
  const { protect } = options;
  if (protect === undefined) return null;
  checkArgument(Array.isArray(protect), 'options.protect', 'an array');
  let domains = cache.get(protect);
  if (
    domains?.written.length !== protect.length ||
    domains.written.some((domain, i) => domain !== protect[i])
  ) {
    cache.set(protect, (domains = readDomains(protect)));
  }
  return domains;
}

/** The value for the name or for its nearest parent that has one. */
function findUpwards(map: Map<string, string>, name: string, longest: number): string | null {
  for (let begin = Math.max(0, name.length - longest); begin < name.length; begin++) {
    const value = begin === 0 || name[begin - 1] === '.' ? map.get(name.slice(begin)) : undefined;
    if (value !== undefined) return value;
  }
  return null;
}

/** The domain that a canonical host imitates, as the caller wrote it. The caller's own names imitate none. */
export function imitatedDomain(host: string, domains: ProtectedDomains): string | null {
  const { canonical, skeletons, longest } = domains;
  const name = withoutFinalDot(host);
  if (findUpwards(canonical, name, longest) !== null) return null;
  const unicode = decoded(name);
  const find = (reading: string): string | null =>
    findUpwards(skeletons, skeletonOf(reading), longest);
  return find(unicode) ?? (unicode === name ? null : find(readAsLatin(unicode.normalize('NFD'))));
}
