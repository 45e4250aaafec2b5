import { Char, codeAt } from '@gurl/common';

/** Where a leading `http://` or `https://` in lower case ends, or -1. `startsWith` takes longer. */
export function endOfWebStart(text: string): number {
  if (text.length < 'https://'.length || codeAt(text, 0) !== Char.LowerH) return -1;
  if (codeAt(text, 1) !== Char.LowerT || codeAt(text, 2) !== Char.LowerT) return -1;
  if (codeAt(text, 3) !== Char.LowerP) return -1;
  const colon = codeAt(text, 4) === Char.LowerS ? 5 : 4;
  if (codeAt(text, colon) !== Char.Colon || codeAt(text, colon + 1) !== Char.Slash) return -1;
  return codeAt(text, colon + 2) === Char.Slash ? colon + '://'.length : -1;
}
