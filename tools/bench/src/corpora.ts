import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onlyValid } from './corpus';
import type { Corpora } from './speed/rows/real';

export const WEB_URLS = 'web-urls.txt';

function linesOf(path: string): string[] {
  return readFileSync(path, 'utf8')
    .split('\n')
    .map((line) => line.trim());
}

export function readCorpus(path: string): string[] {
  const corpus = onlyValid(linesOf(path));
  if (corpus.length === 0) throw new Error(`${path} has no valid URL`);
  return corpus;
}

/** Reads the four files that docs/performance.md describes. */
export function readCorpora(folder: string): Corpora {
  const validLines = (name: string): string[] =>
    linesOf(join(folder, name)).filter((line) => URL.canParse(line));
  return {
    web: validLines(WEB_URLS),
    requests: validLines('requests.txt'),
    files: validLines('file-urls.txt'),
    pages: JSON.parse(readFileSync(join(folder, 'page-links.json'), 'utf8')) as Corpora['pages'],
  };
}
