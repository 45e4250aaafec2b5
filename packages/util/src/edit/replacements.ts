import { checkPlainObject, PARTS, wrongType } from '@gurl/common';
import type { Parsed } from '@gurl/parse';

/** New values without their delimiters. `null` removes a part; one left out stays as it is. */
export interface Replacements {
  /** The new scheme, without its colon. */
  scheme?: string;
  /** The new username, or `null` to remove it. */
  username?: string | null;
  /** The new password, or `null` to remove it. */
  password?: string | null;
  /** The new host, without a port, or `null` to remove it. */
  host?: string | null;
  /** The new port, or `null` to remove it. */
  port?: string | number | null;
  /** The new path, or `null` to empty it. A `?` or `#` in it is escaped. */
  path?: string | null;
  /** The new query, without its `?`, or `null` to remove it. */
  query?: string | null;
  /** The new fragment, without its `#`, or `null` to remove it. */
  ref?: string | null;
}

export type Part = keyof Parsed;

export interface Change {
  part: Part;
  value: string | null;
}

/** Comparing is several times as fast as searching `PARTS`. */
export function isPart(name: string): name is Part {
  return (
    name === 'ref' ||
    name === 'query' ||
    name === 'path' ||
    name === 'port' ||
    name === 'host' ||
    name === 'password' ||
    name === 'username' ||
    name === 'scheme'
  );
}

/** Reads each value once, so that a getter cannot change its answer after the check. */
export function changesOf(replacements: Replacements): Change[] {
  checkPlainObject(replacements, 'replacements');
  const changes: Change[] = [];
  for (const part of Object.keys(replacements)) {
    if (!isPart(part)) wrongType(`replacements.${part}`, `one of ${PARTS.join(', ')}`);
    const value = replacements[part];
    if (value === null || typeof value === 'string') changes.push({ part, value });
    else if (part === 'port' && typeof value === 'number')
      changes.push({ part, value: `${value}` });
    else if (value !== undefined) wrongType(`replacements.${part}`, 'a string');
  }
  return changes;
}
