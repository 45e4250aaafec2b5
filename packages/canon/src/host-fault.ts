// Finds where in a host, as the caller wrote it, the fault is. Only invalid hosts come here.
import { Char } from './char-codes';
import { classesOf, findClass, Is, pointAt } from './characters';
import { describeCharacter, hostError, movedTo, type URLError } from './errors';
import { isDisallowed, mapCharacters } from './idna/uts46';
import { escapedByteAt } from './percent-decode';

/** The first character that no domain may hold, or -1. */
function findForbidden(host: string, knowsIDNA: boolean): number {
  for (let i = 0; i < host.length; i++) {
    const byte = escapedByteAt(host, i);
    const codePoint = pointAt(host, i);
    if (classesOf(byte >= 0 ? byte : codePoint) & Is.ForbiddenInDomain) return i;
    if (codePoint > Char.Delete && knowsIDNA) {
      const mapped = mapCharacters(String.fromCodePoint(codePoint));
      if (isDisallowed(codePoint)) return i;
      if (findClass(mapped, 0, mapped.length, Is.ForbiddenInDomain) < mapped.length) return i;
    }
    if (codePoint > Char.LastSingleUnit) i++;
  }
  return -1;
}

/** Points a domain error at the character to blame, or else at the host, which starts at `begin`. */
export function locateDomainError(
  error: URLError,
  host: string,
  begin: number,
  knowsIDNA: boolean,
): URLError {
  const index = error.code === 'domain-to-ASCII' ? findForbidden(host, knowsIDNA) : -1;
  if (index < 0) return movedTo(error, begin);
  const culprit =
    escapedByteAt(host, index) >= 0
      ? `"${host.slice(index, index + 3)}"`
      : describeCharacter(host, index);
  return hostError(error.code, begin + index, `the host cannot contain ${culprit}`);
}
