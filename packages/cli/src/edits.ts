import type { GURL } from '@gurl/gurl';
import { InvalidArgumentError } from 'commander';
import { PARAMETER_PREFIX, resolveAlias } from './fields';
import { collect } from './option-values';

export const PART_NAMES = [
  'scheme',
  'username',
  'password',
  'host',
  'port',
  'path',
  'query',
  'ref',
] as const;

export type Assignment = [part: string, value: string];

export function parseAssignment(text: string, earlier?: Assignment[]): Assignment[] {
  const equals = text.indexOf('=');
  const part = resolveAlias(text.slice(0, Math.max(equals, 0)));
  if (!part.startsWith(PARAMETER_PREFIX) && !PART_NAMES.some((name) => name === part)) {
    throw new InvalidArgumentError(
      `Write PART=VALUE, where PART is ${PART_NAMES.join(', ')} or query:NAME.`,
    );
  }
  return collect<Assignment>([part, text.slice(equals + 1)], earlier);
}

/** The parts change together, so a scheme and a host can be set at once; then the parameters. */
export function editorOf(assignments: Assignment[]): (url: GURL) => GURL {
  const isParameter = ([part]: Assignment): boolean => part.startsWith(PARAMETER_PREFIX);
  const parameters = assignments.filter(isParameter);
  const parts = Object.fromEntries(
    assignments.filter((one) => !isParameter(one)).map(([part, value]) => [part, value || null]),
  );
  return (url) =>
    parameters.reduce(
      (edited, [part, value]) => edited.withParam(part.slice(PARAMETER_PREFIX.length), value),
      url.replace(parts),
    );
}
