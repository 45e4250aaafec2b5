// One part of a URL, alone.
import { checkString } from '@gurl/common';
import type { Parsed } from '@gurl/parse';
import { checkRules } from '../arguments';
import { close, load, open, readOutput, writePart } from '../driver/form';
import { Job } from '../driver/job';
import { kindOf, modeOf, partNamed, portOf } from '../driver/rules';
import { roomFor } from '../driver/workspace';
import { Is } from '../kernel/is';
import { Kind, Mode, Part, Result, Slot } from '../kernel/map';
import { checkOptions, type CanonOptions } from '../options';
import { endOfRun } from '../text/runs';
import { endsInName } from './domain-run';
import type { SchemeRules } from './rules';

/** Whether the part is canonical, as far as one run shows it. False says nothing. */
function isPlainRun(part: Part, text: string, kind: Kind): boolean {
  const { length } = text;
  if (part === Part.Host) {
    const isRun = kind === Kind.Standard && endOfRun(text, 0, Is.NotInDomainOrUpperCase) === length;
    return isRun && endsInName(text, 0, length);
  }
  if (part === Part.Query) return endOfRun(text, 0, Is.InSpecialQuerySet) === length;
  if (part === Part.Ref) return endOfRun(text, 0, Is.InFragmentSet) === length;
  const isCredential = part === Part.Username || part === Part.Password;
  return isCredential && endOfRun(text, 0, Is.InUserinfoSet) === length;
}

export function jobForPart(
  part: Part,
  text: string,
  { kind, defaultPort }: SchemeRules,
  options: CanonOptions | undefined,
  firstMode: Mode,
): Job {
  return new Job([text], firstMode | modeOf(options), options, (mode, begin, end) =>
    writePart(part, begin, end, mode, kindOf(kind), portOf(defaultPort)),
  );
}

function writeAlone(
  part: Part,
  text: string,
  rules: SchemeRules,
  options: CanonOptions | undefined,
): string | null {
  const kind = kindOf(rules.kind);
  const port = portOf(rules.defaultPort);
  const mode = modeOf(options);
  let space = open(roomFor(text));
  let result = writePart(part, space.source, load(text, space.source), mode, kind, port);
  if (result >= Result.NeedsHost) {
    const job = jobForPart(part, text, rules, options, mode);
    result = job.resume(result, space);
    space = job.space;
  }
  const written = result === Result.Rewritten ? readOutput(space.slots[Slot.Length]) : text;
  close();
  return result === Result.Invalid ? null : written;
}

/**
 * One part's canonical form, without delimiters, or `null` when it is invalid. A default port, and
 * `localhost` in a file URL, come out as `''`.
 */
export function canonicalizePart(
  part: keyof Parsed,
  text: string,
  rules: SchemeRules,
  options?: CanonOptions,
): string | null {
  checkString(text, 'text');
  checkRules(rules);
  checkOptions(options);
  const number = partNamed(part);
  return isPlainRun(number, text, kindOf(rules.kind))
    ? text
    : writeAlone(number, text, rules, options);
}
