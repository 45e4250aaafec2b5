// The suffix list that the options choose. It takes time to load, so it is imported on demand.
import {
  defaultList,
  getDomain,
  getDomainWithoutSuffix,
  getPublicSuffix,
  getSite,
  getSubdomain,
  PublicSuffixList,
  SuffixListError,
  type DomainOptions,
} from '@gurl/psl';
import { UsageError } from './errors';
import type { DomainLookup } from './fields';
import { readWhole } from './input/whole';
import { excerpt } from './quoting';
import type { SuffixOptions } from './suffix-options';

async function readList(paths: string[]): Promise<PublicSuffixList> {
  const texts = await Promise.all(paths.map(async (path) => (await readWhole(path)).text));
  try {
    const list = PublicSuffixList.parse(...texts);
    if (list[Symbol.iterator]().next().done)
      throw new UsageError(`${paths[0]}: the list has no rules`);
    return list;
  } catch (error) {
    if (!(error instanceof SuffixListError)) throw error;
    const [{ textIndex, line, message, rule }, ...others] = error.problems;
    const more = others.length > 0 ? ` (and ${others.length} more)` : '';
    throw new UsageError(
      `${paths[textIndex]}: line ${line}: ${message}: ${excerpt(rule, 80)}${more}`,
    );
  }
}

export async function listOf({ list }: SuffixOptions): Promise<PublicSuffixList> {
  return list ? readList(list) : defaultList;
}

export async function toDomainOptions({ icannOnly, list }: SuffixOptions): Promise<DomainOptions> {
  return { includePrivate: !icannOnly, list: list && (await readList(list)) };
}

export function lookupOf(options: DomainOptions): DomainLookup {
  return {
    domain: (url) => getDomain(url, options),
    suffix: (url) => getPublicSuffix(url, options),
    subdomain: (url) => getSubdomain(url, options),
    domainWithoutSuffix: (url) => getDomainWithoutSuffix(url, options),
    site: (url) => getSite(url, options),
  };
}
