import { recognizeStandardURL } from '@gurl/canon';
import { Char, codeAt } from './char-codes';
import type { Outcome } from './layout';
import { Port } from './schemes';

/** The length of a leading `http://` or `https://`, or 0. */
function webPrefixLength(text: string): number {
  if (
    text.length <= 'https://'.length ||
    codeAt(text, 0) !== Char.LowerH ||
    codeAt(text, 1) !== Char.LowerT ||
    codeAt(text, 2) !== Char.LowerT ||
    codeAt(text, 3) !== Char.LowerP
  ) {
    return 0;
  }
  const colon = codeAt(text, 4) === Char.LowerS ? 5 : 4;
  const isSeparator =
    codeAt(text, colon) === Char.Colon &&
    codeAt(text, colon + 1) === Char.Slash &&
    codeAt(text, colon + 2) === Char.Slash;
  return isSeparator ? colon + '://'.length : 0;
}

/** The fast path for `http` and `https`, which no registry can redefine and so need no look-up. */
export function recognizeWebURL(text: string, into: Outcome): boolean {
  const hostBegin = webPrefixLength(text);
  const defaultPort = hostBegin === 'https://'.length ? Port.HTTPS : Port.HTTP;
  if (hostBegin === 0 || !recognizeStandardURL(text, hostBegin, defaultPort, into)) return false;
  into.error = null;
  return true;
}
