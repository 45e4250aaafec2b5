// The tables that fields look things up in. They take time to load, so each is imported on demand.
import type { Context } from '../context';
import type { Output } from '../output/output';
import type { Template } from './template';
import type { Display, DomainLookup, ProtectOptions, SuffixOptions } from './url-fields';

/** `null` unless it `isNeeded`. A list that was named is read all the same, to report its faults. */
export async function domainLookupFor(
  isNeeded: boolean,
  options: SuffixOptions,
  { system }: Context,
): Promise<DomainLookup | null> {
  if (!isNeeded && !options.list) return null;
  const { lookupOf, toDomainOptions } = await import('./suffix-list');
  return lookupOf(await toDomainOptions(options, system));
}

/** `null` if none of the templates needs it. */
export async function displayFor(
  templates: Template[],
  options: ProtectOptions,
  output: Output,
): Promise<Display | null> {
  if (templates.some(({ needsDisplay }) => needsDisplay))
    return (await import('./display')).displayOf(options);
  if (options.protect)
    output.message('--protect changes only {displayHost}, {displayURL} and {resembles}');
  return null;
}
