import { checkString } from '@gurl/common';
import { findUnder, TEXT_ESCAPES } from './escapes';
import { nameTestOf, type RedactOptions } from './names';
import { findInURL, findSecrets } from './secrets';
import { redactSpans, type Finder } from './spans';
import { findInWords } from './words';

export type { RedactOptions };

/**
 * Replaces a URL's username, its password and the values of its secret parameters with `REDACTED`,
 * also in a URL that is nested in it. All else stays as written. The URL may be relative or invalid.
 *
 * @example
 * redactURL('postgres://ann:p#w@db/x'); // → 'postgres://REDACTED:REDACTED@db/x'
 * redactURL('/login?token=6&lang=en'); // → '/login?token=REDACTED&lang=en'
 */
export function redactURL(text: string, options?: RedactOptions): string {
  checkString(text, 'text');
  const isSecret = nameTestOf(options);
  return redactSpans(text, (url) => findInURL(url, isSecret));
}

/**
 * Does what `redactURL` does to every URL and request target in a log or a message, also where JSON
 * or HTML has escaped it. A space or a quote ends a URL.
 *
 * @example
 * redactText('"GET /a?api_key=7 HTTP/1.1" 200'); // → '"GET /a?api_key=REDACTED HTTP/1.1" 200'
 */
export function redactText(text: string, options?: RedactOptions): string {
  checkString(text, 'text');
  const isSecret = nameTestOf(options);
  const inWord: Finder = (word) => findSecrets(word, isSecret, false);
  const inPlainText: Finder = (plain) => findInWords(plain, inWord);
  return redactSpans(text, (written) => findUnder(TEXT_ESCAPES, written, inPlainText));
}
