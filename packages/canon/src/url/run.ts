// A whole URL's way from the caller's string to the kernel, and back.
import { flatten } from '@gurl/common';
import { close, load, open, readOutput, writeURL } from '../driver/form';
import { Job } from '../driver/job';
import { kindOf, modeOf, portOf } from '../driver/rules';
import { readOffsets, roomFor, type Workspace } from '../driver/workspace';
import { Kind, Mode, Port, Result, Slot } from '../kernel/map';
import type { CanonOptions } from '../options';
import type { URLLayout } from './layout';
import type { SchemeRules } from './rules';

/** Takes the kernel's answer out of `space`, and closes it. */
function finish(text: string, result: Result, space: Workspace, layout: URLLayout | null): boolean {
  if (result !== Result.Invalid && layout !== null) {
    if (result === Result.Unchanged) layout.spec = text;
    else if (result === Result.LacksSlash) layout.spec = flatten(`${text}/`);
    else layout.spec = readOutput(space.slots[Slot.Length]);
    readOffsets(space, layout);
  }
  close();
  return result !== Result.Invalid;
}

/** Any URL, under any options. With `asking`, it goes on from the request for a host that is there. */
export function runJob(
  text: string,
  layout: URLLayout | null,
  options: CanonOptions | undefined,
  rules: SchemeRules | undefined,
  asking: Workspace | null,
): boolean {
  const kind = rules ? kindOf(rules.kind) : Kind.OfScheme;
  const port = rules ? portOf(rules.defaultPort) : Port.None;
  const firstMode = modeOf(options) | (layout === null ? Mode.ChecksOnly : 0);
  const job = new Job([text], firstMode, options, (mode, begin, end) =>
    writeURL(begin, end, mode, kind, port),
  );
  const result = asking ? job.resume(Result.NeedsHost, asking) : job.run();
  return finish(text, result, job.space, layout);
}

/** A URL under the URL Standard's own rules, which seldom needs a job. */
export function runOnce(text: string, layout: URLLayout | null): boolean {
  const space = open(roomFor(text));
  const mode = layout === null ? Mode.ChecksOnly : Mode.Usual;
  const result = writeURL(space.source, load(text, space.source), mode, Kind.OfScheme, Port.None);
  return goOn(text, result, space, layout);
}

/** Goes on from the result of a first run under the URL Standard's own rules. */
export function goOn(
  text: string,
  result: Result,
  space: Workspace,
  layout: URLLayout | null,
): boolean {
  return result === Result.NeedsHost
    ? runJob(text, layout, undefined, undefined, space)
    : finish(text, result, space, layout);
}
