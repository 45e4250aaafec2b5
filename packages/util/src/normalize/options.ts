import { wrongType } from '@gurl/common';
import type { URLOptions } from '../options';

/** Each of these can make two URLs that name different things equal, so each is off by default. */
export interface NormalizeOptions extends URLOptions {
  /** Drops the ref (the fragment). */
  dropRef?: boolean;
  /** Drops the username and the password. */
  dropCredentials?: boolean;
  /** Drops query parameters by decoded name; `*` is a wildcard, as in `utm_*`. */
  dropParams?: readonly string[];
  /** Drops the slashes that end a path, but not the root's. */
  dropTrailingSlash?: boolean;
  /** Drops a leading `www.`, but never down to a single label. */
  dropWWW?: boolean;
  /** Sorts query parameters by decoded name. Those of one name keep their order. */
  sortParams?: boolean;
  /** Drops a bare `?` or `#`, and the nothing between `&&`. `x=` and `x` stay. */
  dropEmpty?: boolean;
  /** Drops every query parameter but these, named as for `dropParams`. `[]` keeps none. */
  keepParams?: readonly string[];
  /** Makes one slash of each run of them in the path, but keeps the two of an `https://` in it. */
  mergeSlashes?: boolean;
  /** Drops a last segment such as `index.html` or `index.php`, or one of the given names. */
  dropIndexFile?: boolean | readonly string[];
  /** Drops a path's parameters, such as `;jsessionid=…`, named as for `dropParams`. */
  dropPathParams?: readonly string[];
  /** Drops `:~:text=…` from the ref, and the `#` if nothing else follows it. */
  dropTextFragment?: boolean;
  /** Drops the dot that ends a host. */
  dropTrailingDot?: boolean;
}

type Names = readonly string[];

/**
 * The options, checked and in one shape. Reading a caller's object is slow once a program has
 * options of several shapes, so each property is read once.
 */
export interface Steps {
  readonly dropRef: boolean;
  readonly dropCredentials: boolean;
  readonly dropTrailingSlash: boolean;
  readonly dropWWW: boolean;
  readonly sortParams: boolean;
  readonly dropEmpty: boolean;
  readonly mergeSlashes: boolean;
  readonly dropTextFragment: boolean;
  readonly dropTrailingDot: boolean;
  readonly dropParams: Names | undefined;
  readonly keepParams: Names | undefined;
  readonly dropPathParams: Names | undefined;
  readonly dropIndexFile: Names | boolean;
}

function checkedSwitch(value: unknown, name: string): boolean {
  return typeof value === 'boolean' ? value : wrongType(`options.${name}`, 'a boolean');
}

function checkedNames(
  value: unknown,
  name: string,
  expected: string = 'an array of strings',
): Names {
  if (!Array.isArray(value)) wrongType(`options.${name}`, expected);
  for (let i = 0; i < value.length; i++) {
    if (typeof value[i] !== 'string') wrongType(`options.${name}`, expected);
  }
  return value;
}

// These two are small enough for V8 always to inline, so an option that is left out costs no call.
function switchOf(value: unknown, name: string): boolean {
  return value !== undefined && checkedSwitch(value, name);
}

function namesOf(value: unknown, name: string): Names | undefined {
  return value === undefined ? value : checkedNames(value, name);
}

export function stepsOf(options: NormalizeOptions): Steps {
  const { dropIndexFile = false } = options;
  return {
    dropRef: switchOf(options.dropRef, 'dropRef'),
    dropCredentials: switchOf(options.dropCredentials, 'dropCredentials'),
    dropTrailingSlash: switchOf(options.dropTrailingSlash, 'dropTrailingSlash'),
    dropWWW: switchOf(options.dropWWW, 'dropWWW'),
    sortParams: switchOf(options.sortParams, 'sortParams'),
    dropEmpty: switchOf(options.dropEmpty, 'dropEmpty'),
    mergeSlashes: switchOf(options.mergeSlashes, 'mergeSlashes'),
    dropTextFragment: switchOf(options.dropTextFragment, 'dropTextFragment'),
    dropTrailingDot: switchOf(options.dropTrailingDot, 'dropTrailingDot'),
    dropParams: namesOf(options.dropParams, 'dropParams'),
    keepParams: namesOf(options.keepParams, 'keepParams'),
    dropPathParams: namesOf(options.dropPathParams, 'dropPathParams'),
    dropIndexFile:
      typeof dropIndexFile === 'boolean'
        ? dropIndexFile
        : checkedNames(dropIndexFile, 'dropIndexFile', 'a boolean or an array of strings'),
  };
}
