import type { URLLayout } from '@gurl/canon';
import { endOfParam } from '@gurl/common';
import type { Steps } from './options';
import { isKept, nameOfParam } from './params';
import { sortParams } from './sort-params';
import { Splicer } from './splicer';

/** The query without the parameters that the steps drop, and without the empty ones. */
function filterParams(query: string, steps: Steps): string {
  const edited = new Splicer(query);
  const readsNames = steps.dropParams !== undefined || steps.keepParams !== undefined;
  let hasKept = false;
  for (let begin = 0, end: number; begin <= query.length; begin = end + 1) {
    end = endOfParam(query, begin);
    // A parameter goes with the `&` before it, or with the one after it if it would be first.
    if (begin < end && (!readsNames || isKept(nameOfParam(query, begin, end), steps)))
      hasKept = true;
    else if (hasKept) edited.splice(begin - 1, end);
    else edited.splice(begin, end + 1);
  }
  return edited.finish();
}

/** The URL has a query. */
export function editQuery(url: URLLayout, steps: Steps, edited: Splicer): void {
  const { spec, pathEnd, queryEnd } = url;
  const editsParams = steps.sortParams || steps.keepParams || steps.dropParams?.length;
  // A bare `?` has no parameter to edit.
  if (!steps.dropEmpty && (!editsParams || queryEnd === pathEnd + 1)) return;
  const written = spec.slice(pathEnd + 1, queryEnd);
  const query = steps.sortParams ? sortParams(written, steps) : filterParams(written, steps);
  if (query === '') edited.splice(pathEnd, queryEnd);
  else if (steps.sortParams || query.length < written.length)
    edited.splice(pathEnd + 1, queryEnd, query);
}
