// The `;name=value` parameters of a path's segments.
import { matchesAny } from '@gurl/common';
import { percentDecode } from '@gurl/canon';
import { nameOfParam } from './params';
import { Splicer } from './splicer';

function indexOrEnd(text: string, mark: string, from: number): number {
  const index = text.indexOf(mark, from);
  return index < 0 ? text.length : index;
}

/** `params` starts with a semicolon. */
function filterParams(params: string, names: readonly string[]): string {
  const edited = new Splicer(params);
  for (let begin = 0, end: number; begin < params.length; begin = end) {
    end = indexOrEnd(params, ';', begin + 1);
    if (matchesAny(nameOfParam(params, begin + 1, end, percentDecode), names))
      edited.splice(begin, end);
  }
  return edited.finish();
}

function endsDotSegment(path: string, end: number): boolean {
  return path[end - 1] === '.' && (path.endsWith('/.', end) || path.endsWith('/..', end));
}

export function withoutPathParams(path: string, names: readonly string[]): string {
  const edited = new Splicer(path);
  for (let begin: number, end = 0; (begin = path.indexOf(';', end)) >= 0;) {
    end = indexOrEnd(path, '/', begin);
    // Without its parameter, `..;a` would climb to another directory.
    if (endsDotSegment(path, begin)) continue;
    const kept = filterParams(path.slice(begin, end), names);
    if (kept.length < end - begin) edited.splice(begin, end, kept);
  }
  return edited.finish();
}
