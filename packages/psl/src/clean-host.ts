// The fast path: finds a canonical domain in place, in a bare host or a plain URL, and gives up on
// anything else. A property test ties it to find-host.ts.
import { scanCanonicalDomain } from '@gurl/canon';
import { Char, codeAt } from './char-codes';

/** Where the host begins in `https://…`, `http://…` or, for any other text, a bare host. */
export function cleanHostBegin(text: string): number {
  // Reading the scheme backwards dismisses most bare hosts at the first character read.
  if (text.length <= 'https://'.length || codeAt(text, 6) !== Char.Slash) return 0;
  const isSecure = codeAt(text, 5) === Char.Colon;
  const isWeb =
    codeAt(text, 0) === Char.LowerH &&
    codeAt(text, 1) === Char.LowerT &&
    codeAt(text, 2) === Char.LowerT &&
    codeAt(text, 3) === Char.LowerP &&
    codeAt(text, 4) === (isSecure ? Char.LowerS : Char.Colon) &&
    codeAt(text, isSecure ? 7 : 5) === Char.Slash;
  if (!isWeb) return 0;
  return isSecure ? 'https://'.length : 'http://'.length;
}

/** Where the canonical domain that begins at `begin` ends, if it is the whole authority; else -1. */
export function cleanHostEnd(text: string, begin: number): number {
  const end = scanCanonicalDomain(text, begin);
  if (end < 0 || end === text.length) return end;
  const next = codeAt(text, end);
  return next === Char.Slash || (begin > 0 && (next === Char.Question || next === Char.Hash))
    ? end
    : -1;
}
