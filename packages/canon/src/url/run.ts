// A whole URL's way from the caller's string to the kernel, and back.
import { Char, codeAt, flatten, lengthOf } from '@gurl/common';
import { close, load, open, readOutput, writeURL } from '../driver/form';
import { Job } from '../driver/job';
import { kindOf, portOf } from '../driver/rules';
import { fillLayout, roomFor, type Workspace } from '../driver/workspace';
import { Kind, Mode, Port, Result, Slot } from '../kernel/map';
import type { CanonOptions } from '../options';
import type { URLLayout } from './layout';
import type { SchemeRules } from './rules';

/** Closes `space`, and fills `layout` with its output, which may be a readable form. */
export function takeOutput(space: Workspace, layout: URLLayout): void {
  const spec = readOutput(space.slots[Slot.Length]);
  close();
  fillLayout(space, spec, layout);
}

/** Closes `space`. Says whether the URL is valid, and only then fills `layout`. */
export function finish(
  text: string,
  result: Result,
  space: Workspace,
  layout: URLLayout | null,
): boolean {
  if (result === Result.Rewritten && layout !== null) {
    takeOutput(space, layout);
    return true;
  }
  close();
  if (result === Result.Invalid) return false;
  if (layout !== null)
    fillLayout(space, result === Result.Unchanged ? text : flatten(`${text}/`), layout);
  return true;
}

export function jobForURL(
  text: string,
  firstMode: Mode,
  options: CanonOptions | undefined,
  rules: SchemeRules | undefined,
): Job {
  const kind = rules ? kindOf(rules.kind) : Kind.OfScheme;
  const port = rules ? portOf(rules.defaultPort) : Port.None;
  return new Job([text], firstMode, options, (mode, begin, end) =>
    writeURL(begin, end, mode, kind, port),
  );
}

/** Such text is invalid, and is not worth copying. The colon of `http:` or `https:` is found at once. */
export function lacksColon(text: string): boolean {
  const isWeb =
    lengthOf(text) > 'https'.length &&
    (codeAt(text, 'https'.length) === Char.Colon || codeAt(text, 'http'.length) === Char.Colon);
  return !isWeb && !text.includes(':');
}

export function modeFor(layout: URLLayout | null): Mode {
  return layout === null ? Mode.ChecksOnly : Mode.Usual;
}

/** A URL under the URL Standard's own rules, which seldom needs a job. */
export function runOnce(text: string, layout: URLLayout | null): boolean {
  if (lacksColon(text)) return false;
  const space = open(roomFor(text));
  const end = load(text, space.source);
  const result = writeURL(space.source, end, modeFor(layout), Kind.OfScheme, Port.None);
  return goOn(text, result, space, layout);
}

/** Goes on from the result of a first run under the URL Standard's own rules. */
export function goOn(
  text: string,
  result: Result,
  space: Workspace,
  layout: URLLayout | null,
): boolean {
  if (result !== Result.NeedsHost) return finish(text, result, space, layout);
  const job = jobForURL(text, modeFor(layout), undefined, undefined);
  return finish(text, job.resume(result, space), job.space, layout);
}
