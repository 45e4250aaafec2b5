// The hottest path under the `node` export condition: one call of the codec, and one of the kernel.
import { lengthOf } from '@gurl/common';
import { start, started, Usual } from '../driver/form.node';
import { readOffsets } from '../driver/workspace';
import { At, Kind, Mode, Port, Result, Slot } from '../kernel/map';
import type { URLLayout } from './layout';
import { recognizeWebURL } from './plain-url';
import { goOn, runOnce } from './run';

/** The pattern stops at the query, and so checks a longer text sooner than it is copied. */
const MOST_UNITS_TO_CHECK = 512;

function canonicalizeUnusual(text: string, layout: URLLayout | null): boolean {
  if (started.space === undefined && start()) return canonicalizeUsual(text, layout);
  return recognizeWebURL(text, layout) || runOnce(text, layout);
}

export function canonicalizeUsual(text: string, layout: URLLayout | null): boolean {
  const { space } = started;
  const mostUnits = layout === null ? MOST_UNITS_TO_CHECK : Usual.Units;
  if (!space || lengthOf(text) > mostUnits) return canonicalizeUnusual(text, layout);
  const { source } = space;
  const end = source + space.codecs.utf8Write(text, source, Usual.Room);
  const mode = layout === null ? Mode.ChecksOnly : Mode.Usual;
  const result = space.writeURL(source, end, mode, Kind.OfScheme, Port.None);
  if (result === Result.LacksSlash || result === Result.NeedsHost) {
    return goOn(text, result, space, layout);
  }
  if (result === Result.Invalid || layout === null) return result !== Result.Invalid;
  const { codecs, slots } = space;
  layout.spec =
    result === Result.Unchanged
      ? text
      : codecs.latin1Slice(At.Output, At.Output + slots[Slot.Length]);
  readOffsets(space, layout);
  return true;
}
