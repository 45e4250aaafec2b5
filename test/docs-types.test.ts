// Every `js` and `ts` example in the manual compiles under strict TypeScript, as a module of its own.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { examplesOn, PAGES } from './support/examples';
import { ROOT } from './support/processes';
import { compile } from './support/types';

// A missing page is reported by docs.test.ts.
const EXAMPLES = PAGES.filter((page) => existsSync(join(ROOT, page))).flatMap((page) =>
  examplesOn(page)
    .filter(({ language }) => language !== 'console')
    .map(({ code, line }) => [`${page}:${line}`, code, line]),
);

const { errorsIn } = compile(Object.fromEntries(EXAMPLES), { types: ['node'] });

test.each(EXAMPLES)('%s', (name, _, line) => {
  expect(errorsIn(name, line + 1)).toEqual([]);
});
