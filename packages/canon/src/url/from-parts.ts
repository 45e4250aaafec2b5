// A URL whose parts are apart already, so that none is ever read as another.
import { newLayout, PARTS } from '@gurl/common';
import type { Tokens } from '@gurl/parse';
import type { NotedFault } from '../driver/faults';
import { close, readOutput, writeParts } from '../driver/form';
import { Job } from '../driver/job';
import { kindOf, modeOf, portOf } from '../driver/rules';
import { readOffsets } from '../driver/workspace';
import { Mode, Slot } from '../kernel/map';
import type { CanonOptions } from '../options';
import type { URLLayout } from './layout';
import type { SchemeRules } from './rules';

/** With a fault, the layout is that of the readable form. */
export function writeFromParts(
  parts: Tokens,
  rules: SchemeRules,
  options: CanonOptions | undefined,
): { layout: URLLayout; fault: NotedFault | null } {
  const kind = kindOf(rules.kind);
  const port = portOf(rules.defaultPort);
  const texts = PARTS.map((part) => parts[part]);
  const job = new Job(texts, Mode.Readable | modeOf(options), options, (mode) =>
    writeParts(mode, kind, port),
  );
  job.run();
  const { space, fault } = job;
  const layout = newLayout();
  layout.spec = readOutput(space.slots[Slot.Length]);
  readOffsets(space, layout);
  close();
  return { layout, fault };
}
