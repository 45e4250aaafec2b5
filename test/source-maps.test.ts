import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { LIBRARIES } from './support/npm';
import { ROOT, run } from './support/processes';

test.each([...LIBRARIES, 'cli'])('the maps of %s hold its sources, and no tables', (name) => {
  const dist = join(ROOT, 'packages', name, 'dist');
  const read = (file) => readFileSync(join(dist, file), 'utf8');
  const scripts = readdirSync(dist).filter((file) => /\.c?js$/.test(file));
  expect(scripts).not.toEqual([]);
  for (const script of scripts) {
    expect(read(script).match(/sourceMappingURL=.*/g)).toEqual([`sourceMappingURL=${script}.map`]);
    const { sources, sourcesContent } = JSON.parse(read(`${script}.map`));
    sources.forEach((source, i) => {
      expect(source).toMatch(/^\.\.\/(\.\.\/\w+\/)?src\/(?!.*generated\/).*\.ts$/);
      expect(sourcesContent[i]).toBe(read(source));
    });
  }
});

test.each(['index.js', 'index.cjs'])('a stack trace from %s leads to the TypeScript', (file) => {
  const url = pathToFileURL(join(ROOT, 'packages/psl/dist', file));
  const script = `import('${url}').then((psl) => psl.getDomain(7))`;
  const { stderr } = run(process.execPath, ['--enable-source-maps', '-e', script]);
  const lines = [...stderr.matchAll(/at .*\((.+\.ts):(\d+):\d+\)/g)].map(
    ([, path, line]) => readFileSync(path, 'utf8').split('\n')[line - 1],
  );
  // The first is in @gurl/common, which is bundled into each package.
  expect(lines.slice(0, 2)).toEqual([
    expect.stringContaining('new TypeError('),
    expect.stringContaining('wrongType(name'),
  ]);
});
