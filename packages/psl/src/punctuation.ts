import { pointAt } from '@gurl/common';
import { RUNS } from './generated/punctuation-table';

/** From U+0000, the runs are in turn not punctuation and punctuation. */
function isPunctuation(codePoint: number): boolean {
  let run = 0;
  while (run < RUNS.length && codePoint >= RUNS[run]) codePoint -= RUNS[run++];
  return run % 2 === 1;
}

/** Whether the text has non-ASCII punctuation that a name may not have. Hermes has no `\p{P}` to ask. */
export function hasPunctuation(text: string): boolean {
  for (let i = 0; i < text.length; i++) if (isPunctuation(pointAt(text, i))) return true;
  return false;
}
