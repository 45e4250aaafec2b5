// A canonical domain inside a string, found without copying it.
import { Char, checkString, codeAt, isDigit } from '@gurl/common';
import { checkOffset } from '../arguments';
import { close, endsInNumber, load, open } from '../driver/form';
import { roomFor } from '../driver/workspace';
import { Is } from '../kernel/is';
import { endOfRun } from '../text/runs';

/** Whether the last label of [begin, end) starts with no digit, as no number does. False says nothing. */
export function endsInName(text: string, begin: number, end: number): boolean {
  let labelBegin = end;
  while (labelBegin > begin && codeAt(text, labelBegin - 1) !== Char.Dot) labelBegin--;
  return labelBegin < end && !isDigit(codeAt(text, labelBegin));
}

function isNumber(domain: string): boolean {
  const { source } = open(roomFor(domain));
  const answer = endsInNumber(source, load(domain, source));
  close();
  return answer;
}

/**
 * Where the run of characters ends that starts at `begin` and is, taken alone, a canonical domain.
 * -1 when it is empty or would be read as an IPv4 address.
 */
export function scanCanonicalDomain(text: string, begin: number): number {
  checkString(text, 'text');
  checkOffset(begin, 'begin');
  begin = begin > 0 ? Math.trunc(begin) : 0;
  const end = endOfRun(text, begin, Is.NotInDomainOrUpperCase);
  return end > begin && (endsInName(text, begin, end) || !isNumber(text.slice(begin, end)))
    ? end
    : -1;
}
