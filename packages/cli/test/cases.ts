import { scratchFolder } from '../../../test/support/processes';
import { gurl } from './in-process';

function expectText(actual, expected) {
  if (expected instanceof RegExp) expect(actual).toMatch(expected);
  else expect(actual).toBe([...expected, ''].join('\n'));
}

/**
 * A test for each case: `args` (split at spaces, if a string), `input` and `files` go in, and `out`
 * and `err` (their lines, or a pattern) and `status` come out.
 */
export function testCases(cases) {
  test.each(Object.entries(cases))('%s', async (_, { args = [], input, files, ...expected }) => {
    const { stdout, stderr, status } = await gurl(args, { input, cwd: scratchFolder(files) });
    expectText(stderr, expected.err ?? []);
    expectText(stdout, expected.out ?? []);
    expect(status).toBe(expected.status ?? 0);
  });
}
