// Reads the parameters of a query in place.
import { percentDecode } from '@gurl/canon';
import { endOfParamName, plusAsSpace, matchesAny } from '@gurl/common';
import type { Steps } from './options';

function formDecode(name: string): string {
  return percentDecode(plusAsSpace(name));
}

/** The decoded name of the parameter in [begin, end). */
export function nameOfParam(
  query: string,
  begin: number,
  end: number,
  decode: (name: string) => string = formDecode,
): string {
  const name = query.slice(begin, endOfParamName(query, begin, end));
  return name.includes('%') || name.includes('+') ? decode(name) : name;
}

export function isKept(name: string, { dropParams, keepParams }: Steps): boolean {
  if (dropParams !== undefined && matchesAny(name, dropParams)) return false;
  return keepParams === undefined || matchesAny(name, keepParams);
}
