// One part of a URL, alone.
import { checkString } from '@gurl/common';
import type { Parsed } from '@gurl/parse';
import { checkRules } from '../arguments';
import { close, load, open, readOutput, writePart } from '../driver/form';
import { Job } from '../driver/job';
import { kindOf, modeOf, partNamed, portOf } from '../driver/rules';
import { roomFor } from '../driver/workspace';
import { Mode, Part, Result, Slot } from '../kernel/map';
import { checkOptions, type CanonOptions } from '../options';
import { isPlainPart } from './plain-part';
import type { SchemeRules } from './rules';

export function jobForPart(
  part: Part,
  text: string,
  { kind, defaultPort }: SchemeRules,
  options: CanonOptions | undefined,
  firstMode: Mode,
): Job {
  return new Job([text], firstMode, options, (mode, begin, end) =>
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
  return isPlainPart(number, text, rules) ? text : writeAlone(number, text, rules, options);
}
