import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import ts from 'typescript';

const SOURCE = join(__dirname, '../src');
const FILES = readdirSync(SOURCE, { recursive: true }).filter((name) => name.endsWith('.ts'));

function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(join(SOURCE, file), 'utf8'));
  const local = importedFiles.filter(({ fileName }) => fileName.startsWith('.'));
  return local.map(({ fileName }) => `${join(dirname(file), fileName)}.ts`);
}

test('at most eight files stand at the top', () => {
  expect(FILES.filter((file) => dirname(file) === '.').length).toBeLessThanOrEqual(8);
});

test('no two files have one name, or names that differ by an s', () => {
  const names = FILES.map((file) => basename(file, '.ts').replace(/s$/, ''));
  expect(names.filter((name, i) => names.indexOf(name) !== i)).toEqual([]);
});

test('no files import each other in a circle, even for types', () => {
  const waiting = new Map(FILES.map((file) => [file, importsOf(file)]));
  for (let size = Infinity; waiting.size < size;) {
    size = waiting.size;
    for (const [file, imports] of waiting) {
      if (!imports.some((other) => waiting.has(other))) waiting.delete(file);
    }
  }
  expect([...waiting.keys()]).toEqual([]);
});
