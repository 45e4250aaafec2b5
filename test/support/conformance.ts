import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const directory = process.env.GURL_CONFORMANCE_DIR;

export const WPT = 'https://github.com/web-platform-tests/wpt/tree/master/url/resources';
export const PUBLIC_SUFFIX_LIST = 'https://github.com/publicsuffix/list';

/** Observed in a browser and published nowhere, so a folder of downloaded suites lacks it. */
const UNPUBLISHED = 'display/hosts.json';

export const isAtHand = (name) => name !== UNPUBLISHED || existsSync(join(directory, name));

/**
 * Declares the tests of `body`, which reads published test files through its argument. Without
 * GURL_CONFORMANCE_DIR they are reported as skipped, with where the files are published.
 */
export function describeConformance(title, publishedAt, body) {
  if (directory) {
    describe(title, () => body((name) => readFileSync(join(directory, name), 'utf8')));
    return;
  }
  const notice = `${title}: skipped. Set GURL_CONFORMANCE_DIR to a folder with the files of ${publishedAt}`;
  process.stderr.write(`${notice}\n`);
  test.skip(notice, () => {});
}
