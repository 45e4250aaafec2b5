import { buildSync } from 'esbuild';
import { ROOT } from './processes';

/** Defines `check(file, text, encode)`: whether any case ran, and those that failed, as JSON. */
export const DEFINE_CHECK = `
  import { failuresOf, SUITES } from './test/support/suites';
  globalThis.check = (file, text, encode) => {
    const results = SUITES[file](text, encode);
    return JSON.stringify({ ran: results.length > 0, failures: failuresOf(results) });
  };`;

/** A script that has the built libraries and the suites in it, and defines `check`. */
export function portableSuites() {
  const built = (name, file = 'index') => `./packages/${name}/dist/${file}.js`;
  const { outputFiles } = buildSync({
    stdin: { contents: DEFINE_CHECK, resolveDir: ROOT },
    absWorkingDir: ROOT,
    // Without this, the tests' own tsconfig would point each package at its sources.
    tsconfigRaw: {},
    alias: {
      '@gurl/canon': built('canon'),
      '@gurl/display': built('display'),
      '@gurl/find': built('find'),
      '@gurl/gurl': built('gurl'),
      '@gurl/gurl/whatwg': built('gurl', 'whatwg'),
      '@gurl/psl': built('psl'),
    },
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles[0].text;
}

export const PASSED = { ran: true, failures: [] };
