// Runs every example in the manual. In a `js` block, `expression; // → value` and
// `expression; // throws Name` are checked. In a `console` block, each `$` line must print what
// follows it, except `$ cat FILE`, which makes that file.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { ROOT, scratchFolder, shell } from './support/processes';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}/README.md`),
];

/** An example may use `await`, as a module can. */
const AsyncFunction = (async () => {}).constructor;

function runScript(code) {
  const checked = code
    .replace(/^(.+); \/\/ → (.+)$/gm, 'expect($1).toEqual($2);')
    .replace(/^(.+); \/\/ throws (\w+)$/gm, 'expect(() => $1).toThrow(named("$2"));');
  expect(checked).not.toMatch(/→|\/\/ throws/);
  expect(checked).toContain('expect(');
  const { outputText } = ts.transpileModule(checked, {
    compilerOptions: { module: 'commonjs', target: 'es2022' },
  });
  const named = (name) => expect.objectContaining({ name });
  return new AsyncFunction('require', 'exports', 'named', outputText)(require, {}, named);
}

function runSession(session, cwd) {
  for (const step of session.split(/^\$ /m).slice(1)) {
    const [, line, printed] = /^(.*)\n([^]*)$/.exec(step);
    const file = /^cat (\S+)$/.exec(line)?.[1];
    if (file) writeFileSync(join(cwd, file), printed);
    else expect(shell(`exec 2>&1; ${line}`, { cwd }).stdout).toBe(printed);
  }
}

describe.each(PAGES)('%s', (page) => {
  const text = readFileSync(join(ROOT, page), 'utf8');
  const cwd = scratchFolder();
  for (const { 1: language, 2: code, index } of text.matchAll(/^```(js|console)\n([^]*?)^```/gm)) {
    test(`the example on line ${text.slice(0, index).split('\n').length}`, () =>
      language === 'js' ? runScript(code) : runSession(code, cwd));
  }

  test('its links lead somewhere', () => {
    const paths = [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map((match) => match[1]);
    expect(paths.filter((path) => !existsSync(join(ROOT, dirname(page), path)))).toEqual([]);
  });
});

test.each(['parse', 'canon', 'util', 'gurl', 'gurl/whatwg', 'psl', 'match', 'find', 'display'])(
  'the API pages name every export of @gurl/%s',
  (name) => {
    const pages = PAGES.filter((page) => page.startsWith('docs/api/'));
    const texts = pages.map((page) => readFileSync(join(ROOT, page), 'utf8'));
    const words = new Set(texts.join().match(/\w+/g));
    const exported = Object.keys(jest.requireActual(`@gurl/${name}`));
    expect(exported.filter((word) => !words.has(word))).toEqual([]);
  },
);
