import { parentOf } from './host';

/** A record's name as it is written, and in full with no final dot. */
export interface Owner {
  readonly written: string;
  readonly name: string;
}

export function isWithin(name: string, zone: string): boolean {
  return zone === '' || name === zone || name.endsWith(`.${zone}`);
}

/**
 * The suffix that a zone's absolute names and origins share, short of what would leave no rule a whole
 * domain: `a.com.rpz.` and `b.com.rpz.` give `rpz`.
 */
export function guessZone(owners: readonly Owner[]): string {
  let zone = owners[0].name;
  // The longest suffix that may be the zone, in labels.
  let most = 0;
  for (const { written, name } of owners) {
    const isRelative = !/\.$|^[@*]$/.test(written);
    const base = isRelative ? name.slice(written.length + 1) : name.replace(/^\*\.?/, '');
    let shared = zone;
    while (!isWithin(base, shared)) shared = parentOf(shared);
    // A stray name outside what is plainly a policy zone tells nothing.
    if (shared === '' && zone.includes('rpz')) continue;
    zone = shared;
    most = Math.max(most, base.split('.').length - (isRelative ? 0 : 2));
  }
  return most > 0 ? zone.split('.').slice(-most).join('.') : '';
}
