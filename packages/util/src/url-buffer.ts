import type { URLError, URLLayout } from '@gurl/canon';
import type { Parsed, URLText } from '@gurl/parse';
import { checkArgument, checkText } from './arguments';
import { invalidBase, missingScheme } from './errors';
import { storeFailure, toParsed } from './layout';
import { checkOptions, type URLOptions } from './options';
import { readURL } from './read-url';
import { replaceParts, type Replacements } from './replace';

function checkBuffer(buffer: URLBuffer, name: string): void {
  checkArgument(typeof buffer?.queryEnd === 'number', name, 'a URLBuffer');
}

/**
 * A reusable holder of one result, as a string and plain offsets: the building block for a URL
 * class of your own. Each method overwrites it, and a canonical web URL allocates nothing.
 */
export class URLBuffer implements URLLayout {
  /** The canonical URL, or the readable output when there is an `error`. */
  spec: string = '';
  error: URLError | null = missingScheme(false);
  /** -1 when there is no scheme. */
  schemeEnd: number = -1;
  hostBegin: number = -1;
  hostEnd: number = -1;
  pathBegin: number = 0;
  pathEnd: number = 0;
  queryEnd: number = 0;

  get parsed(): Parsed {
    return toParsed(this);
  }

  /** As the function `canonicalize`. */
  canonicalize(input: URLText, options?: URLOptions): this {
    checkText(input, 'input');
    checkOptions(options);
    readURL(input, null, options, this);
    return this;
  }

  /** As the function `resolveRelative`. `base` may be this buffer. */
  resolveRelative(base: URLBuffer, reference: URLText, options?: URLOptions): this {
    checkBuffer(base, 'base');
    checkText(reference, 'reference');
    checkOptions(options);
    if (base.error) storeFailure(this, invalidBase(base.error));
    else readURL(reference, base, options, this);
    return this;
  }

  /** As the function `replaceComponents`. `url` may be this buffer. */
  replaceComponents(url: URLBuffer, replacements: Replacements, options?: URLOptions): this {
    checkBuffer(url, 'url');
    checkOptions(options);
    replaceParts(url, replacements, options, this);
    return this;
  }
}
