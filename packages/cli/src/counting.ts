// What `gurl group` does.
import type { DomainOptions } from '@gurl/psl';
import { detach } from '@gurl/util';
import { displayFor, type ProtectOptions } from './display-options';
import type { Display } from './fields';
import { grouperOf, whyNoGroup, type Grouping } from './grouping';
import { readInputs } from './input/inputs';
import type { InputOptions } from './input/options';
import { describePlace, type InputHandler, type Place } from './input/place';
import type { Output } from './output';
import { toJSONLine } from './printable';
import { describeFault, readURL, type ReadingOptions } from './reading';
import { lookupOf, toDomainOptions } from './suffix-list';
import type { SuffixOptions } from './suffix-options';
import type { Template } from './template';

export interface GroupOptions extends InputOptions, ProtectOptions, ReadingOptions, SuffixOptions {
  by: Grouping | Template;
  top?: number;
  json?: boolean;
}

interface Group {
  name: string;
  count: number;
}

/** Gives `count` the name that each input counts under, and reports an input that has none. */
function handlerOf(
  options: GroupOptions,
  { domainOptions, display }: { domainOptions: DomainOptions; display: Display | null },
  output: Output,
  count: (name: string) => void,
): InputHandler {
  const { by, base, fixup = false } = options;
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

export async function group(args: string[], options: GroupOptions, output: Output): Promise<void> {
  // Counts side by side stay in the processor's cache; an object for each group does not.
  const indexes = new Map<string, number>();
  const counts: number[] = [];
  const domainOptions = await toDomainOptions(options);
  const display = await displayFor(
    typeof options.by === 'string' ? [] : [options.by],
    options,
    output,
  );
  const input = handlerOf(options, { domainOptions, display }, output, (name) => {
    const index = indexes.get(name);
    if (index === undefined) indexes.set(detach(name), counts.push(1) - 1);
    else counts[index]++;
  });
  await readInputs(args, options, output, { input });

  const key = typeof options.by === 'string' ? options.by : 'value';
  const groups = Array.from(indexes, ([name, index]): Group => ({ name, count: counts[index] }));
  const largestFirst = groups.sort((a, b) => b.count - a.count || (a.name < b.name ? -1 : 1));
  const format = ({ name, count }: Group): string =>
    options.json ? toJSONLine({ count, [key]: name }) : `${count}\t${name}`;
  await output.writeAll(largestFirst.slice(0, options.top).map(format));
}
