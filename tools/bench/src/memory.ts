import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runNode, script } from './child';
import { printTable } from './table';

const OBJECTS = 1_000_000;

/** Each object gets a string of its own that nothing else holds, so a kept input counts against it. */
function heapHeld(className: string, corpusPath: string): string {
  const source = `
    import { readFileSync } from 'node:fs';
    import { GURL } from '@gurl/gurl';
    const corpus = readFileSync(process.argv[1], 'utf8').split('\\n').map((url) => Buffer.from(url));
    const used = () => (gc(), process.memoryUsage().heapUsed + process.memoryUsage().external);
    const objects = new Array(${OBJECTS}).fill(null);
    const before = used();
    for (let i = 0; i < objects.length; i++) objects[i] = new ${className}(corpus[i % corpus.length].toString());
    console.log((used() - before) / objects.length, corpus.length);`;
  const megabytes =
    (parseFloat(runNode(['--expose-gc', ...script(source), corpusPath])) * OBJECTS) / 1e6;
  return megabytes.toFixed(0);
}

export function reportMemory(corpus: string[], scratch: string): void {
  const path = join(scratch, 'corpus.txt');
  writeFileSync(path, corpus.join('\n'));
  printTable(
    ['a million objects', 'heap held, MB'],
    ['GURL', 'URL'].map((className) => [className, heapHeld(className, path)]),
  );
}
