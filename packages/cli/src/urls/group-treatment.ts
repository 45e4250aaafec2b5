// What `gurl group` does with each input: find the name that it counts under, or report it.
import type { Context } from '../context';
import { describePlace, type InputHandler, type Place } from '../input/place';
import { grouperOf, whyNoGroup, type Grouping } from './group-name';
import { displayFor } from './lookups';
import { describeFault, readURL, type ReadingOptions } from './parsing';
import { lookupOf, toDomainOptions } from './suffix-list';
import type { Template } from './template';
import type { ProtectOptions, SuffixOptions } from './url-fields';

export interface GroupOptions extends ProtectOptions, ReadingOptions, SuffixOptions {
  by: Grouping | Template;
}

export async function groupTreatmentOf(
  options: GroupOptions,
  count: (name: string) => void,
  { system, output }: Context,
): Promise<InputHandler> {
  const { by, base, fixup = false } = options;
  const domainOptions = await toDomainOptions(options, system);
  const display = await displayFor(typeof by === 'string' ? [] : [by], options, output);
  const reject = (place: Place, reason: string): void =>
    output.invalid(describePlace(place), reason, place.written);
  const lookup = lookupOf(domainOptions);
  const nameOf = typeof by === 'string' ? grouperOf(by, domainOptions, fixup) : null;

  function countText(text: string, place: Place): void {
    const name = nameOf!(text);
    if (name === null) reject(place, whyNoGroup(text, fixup));
    else count(name);
  }

  function countURL(input: string, place: Place): void {
    const { url, changes } = readURL(input, options);
    const { error, spec } = url;
    if (error) reject(place, describeFault(error, options, input));
    else if (typeof by === 'string') countText(spec, place);
    else count(by.textFor({ url, changes, place, lookup, display }));
  }

  const read = nameOf && !base ? countText : countURL;
  return (input, place, fault) => (fault ? reject(place, fault) : read(input, place));
}
