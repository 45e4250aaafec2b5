// Which parameters are secret.
import { checkArgument, checkObject, matchesAny, plusAsSpace } from '@gurl/common';

/** The options of `redactURL` and `redactText`. */
export interface RedactOptions {
  /**
   * More names of secret parameters, beside the default ones. `*` is any run of characters. Names
   * match in any case, and decoded.
   *
   * @example
   * redactURL('/cb?code=7&x_id=8', { params: ['code', 'x_*'] }); // → '/cb?code=REDACTED&x_id=REDACTED'
   */
  params?: readonly string[];
}

/** Takes a parameter's name as it is written. */
export type NameTest = (name: string) => boolean;

/** The table in docs/api/redact.md. A `-` or `_` between two words is optional. */
const DEFAULT_NAME =
  /^(?:(?:(?:access|refresh|id|auth|api|private|session|oauth|reset)[-_]?)?token|(?:api|access|secret|private)[-_]?key|(?:(?:client|api|app)[-_]?)?secret|(?:ssl)?password|passwd|pwd|passphrase|authorization|jwt|(?:j|php)?sess(?:ion)?[-_]?id|sig|(?:oauth[-_]?)?signature|x-(?:amz|goog)-(?:signature|credential|security-token)|x-api-key)$/;

function decodeName(name: string): string {
  const spaced = plusAsSpace(name);
  if (!name.includes('%')) return spaced;
  try {
    return decodeURIComponent(spaced);
  } catch {
    return spaced;
  }
}

/** Checks the options, and gives the test that they ask for. */
export function nameTestOf(options: RedactOptions = {}): NameTest {
  checkObject(options, 'options');
  const { params = [] } = options;
  const isList = Array.isArray(params) && params.every((name) => typeof name === 'string');
  checkArgument(isList, 'options.params', 'an array of strings');
  const patterns = params.map((name) => name.toLowerCase());
  const isListed = (name: string): boolean => DEFAULT_NAME.test(name) || matchesAny(name, patterns);
  return (written) => {
    const name = decodeName(written).toLowerCase();
    // Forms write `user[password]` and `token[]`.
    return isListed(name) || (name.endsWith(']') && name.split(/[[\]]+/).some(isListed));
  };
}
