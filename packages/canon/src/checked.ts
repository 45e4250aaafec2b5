import type { URLError } from './errors';

// Programs that were written for the plain interfaces have to compile too. So the setters take what
// those take, and a valid result's `error` is not narrowed to `null`, which would refuse `error?.code`.

/** A result whose `error` is known to be there once `valid` is found to be false. */
export type Checked<Result> = Result &
  (
    | { get valid(): true; set valid(value: boolean) }
    | {
        get valid(): false;
        set valid(value: boolean);
        get error(): URLError;
        set error(value: URLError | null);
      }
  );
