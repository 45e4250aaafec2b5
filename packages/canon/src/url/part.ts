// One part of a URL, alone.
import { checkString, wrongType } from '@gurl/common';
import type { Parsed } from '@gurl/parse';
import { checkOffset, checkRules } from '../arguments';
import { writeHost } from '../components/host';
import { writePath } from '../components/path';
import { writePort } from '../components/port';
import { writeQuery } from '../components/query';
import { writeScheme } from '../components/scheme';
import { checkOptions, type CanonOptions } from '../options';
import { Is } from '../text/classes';
import { writerOf, type Writer } from '../text/writer';
import { endOfDomain, recognizePart } from './recognize';
import type { SchemeRules } from './rules';

/** Writes all of the writer's source as that part, without delimiters. */
export function writePart(
  out: Writer,
  part: keyof Parsed,
  { kind, defaultPort }: SchemeRules,
): void {
  const end = out.sourceLength;
  if (part === 'host') writeHost(out, 0, end, kind);
  else if (part === 'path') writePath(out, 0, end, kind);
  else if (part === 'query') writeQuery(out, 0, end, kind);
  else if (part === 'port') writePort(out, 0, end, defaultPort);
  else if (part === 'scheme') writeScheme(out, 0, end);
  else if (part === 'ref') out.escape(0, end, Is.InFragmentSet);
  else if (part === 'username' || part === 'password') out.escape(0, end, Is.InUserinfoSet);
  else wrongType('part', "the name of one of a URL's eight parts");
}

/**
 * One part's canonical form, without delimiters, or `null` when it is invalid. A default port, and
 * `localhost` in a file URL, come out as `''`.
 */
export function canonicalizePart(
  part: keyof Parsed,
  text: string,
  rules: SchemeRules,
  options?: CanonOptions,
): string | null {
  checkString(text, 'text');
  checkRules(rules);
  checkOptions(options);
  if (recognizePart(part, text, rules)) return text;
  const out = writerOf(text, options);
  writePart(out, part, rules);
  const written = out.finish();
  return out.fault ? null : written;
}

/**
 * Where the run of characters ends that starts at `begin` and is, taken alone, a canonical domain.
 * -1 when it is empty or would be read as an IPv4 address.
 */
export function scanCanonicalDomain(text: string, begin: number): number {
  checkString(text, 'text');
  checkOffset(begin, 'begin');
  return endOfDomain(text, begin);
}
