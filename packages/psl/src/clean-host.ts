// The fast path: finds a canonical domain in place, in a bare host or a plain URL, and gives up on
// anything else. A property test ties it to find-host.ts.
import { scanCanonicalDomain } from '@gurl/canon';
import { Char, codeAt } from './char-codes';

/** Where the host begins in `https://…`, `http://…` or, for any other text, a bare host. */
export function cleanHostBegin(text: string): number {
  // Reading the scheme backwards dismisses most bare hosts at the first character read.
  if (text.length <= 'https://'.length || codeAt(text, 6) !== Char.Slash) return 0;
  const isSecure = codeAt(text, 5) === Char.Colon;
  const prefix = isSecure ? 'https://' : 'http://';
  for (let i = 0; i < prefix.length; i++) if (codeAt(text, i) !== codeAt(prefix, i)) return 0;
  return prefix.length;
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
