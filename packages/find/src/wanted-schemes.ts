// The option `schemes`.
import { checkArgument } from '@gurl/common';
import type { Link } from './link';

const SCHEME = /^[a-z][a-z\d+.-]*$/i;

/** Checks the option, and gives a copy in lower case. `'https:'` would match nothing, and is refused. */
export function readSchemes(schemes: readonly string[]): string[] {
  checkArgument(Array.isArray(schemes), 'options.schemes', 'an array');
  return Array.from(schemes, (scheme) => {
    const isScheme = typeof scheme === 'string' && SCHEME.test(scheme);
    checkArgument(isScheme, 'each of options.schemes', "a scheme, such as 'https'");
    return scheme.toLowerCase();
  });
}

export function* withSchemes(links: Iterable<Link>, schemes: string[]): IterableIterator<Link> {
  for (const link of links) {
    if (schemes.includes(link.spec.slice(0, link.spec.indexOf(':')))) yield link;
  }
}
