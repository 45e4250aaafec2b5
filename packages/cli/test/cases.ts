import { GURL_COMMAND, run, scratchFolder } from '../../../test/support/processes';

function expectText(actual, expected) {
  if (expected instanceof RegExp) expect(actual).toMatch(expected);
  else expect(actual).toBe([...expected, ''].join('\n'));
}

/**
 * A test for each case: `args` (split at spaces, if a string), `input` and `files` go in, and `out`
 * and `err` (their lines, or a pattern) and `status` come out.
 */
export function testCases(cases) {
  test.each(Object.entries(cases))('%s', (_, { args = [], input = '', files, ...expected }) => {
    const list = typeof args === 'string' ? args.split(' ') : args;
    const cwd = scratchFolder(files);
    const { stdout, stderr, status } = run(process.execPath, [GURL_COMMAND, ...list], {
      input,
      cwd,
    });
    expectText(stderr, expected.err ?? []);
    expectText(stdout, expected.out ?? []);
    expect(status).toBe(expected.status ?? 0);
  });
}
