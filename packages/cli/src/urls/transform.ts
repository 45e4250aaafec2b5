// What happens to an input before it is printed: it is read, edited and normalized.
import { GURL } from '@gurl/gurl';
import { normalizeURL, URLBuffer, type URLError } from '@gurl/util';
import { editorOf, type EditOptions } from './edits';
import { toNormalizeOptions, type NormalizeFlags } from './normalizing';
import { readURL, type Reading, type ReadingOptions } from './parsing';

export type TransformOptions = ReadingOptions & EditOptions & NormalizeFlags;

export interface Transform {
  /** For when the parts are wanted. The URL may be invalid. */
  toURL(input: string): Reading;
  /** The same URL as text alone, which is quicker. */
  toSpec(input: string): string | URLError;
}

export function transformOf(options: TransformOptions): Transform {
  const edit = editorOf(options);
  const steps = toNormalizeOptions(options);

  function readAndEdit(input: string): Reading {
    const reading = readURL(input, options);
    // An empty argument is the start of a URL that is built from --set alone.
    if (edit && (reading.url.isValid || input === '')) reading.url = edit(reading.url);
    return reading;
  }

  function toURL(input: string): Reading {
    const reading = readAndEdit(input);
    if (steps && reading.url.isValid) {
      const spec = normalizeURL(reading.url.spec, steps)!;
      if (spec !== reading.url.spec) reading.url = new GURL(spec, { maxLength: steps.maxLength });
    }
    return reading;
  }

  function toSpec(input: string): string | URLError {
    const { url } = readAndEdit(input);
    return url.error ?? (steps ? normalizeURL(url.spec, steps)! : url.spec);
  }

  if (edit || options.base || options.fixup) return { toURL, toSpec };
  // An input that is taken as it stands needs no GURL.
  if (steps) return { toURL, toSpec: (input) => normalizeURL(input, steps) ?? toSpec(input) };
  const buffer = new URLBuffer();
  return { toURL, toSpec: (input) => buffer.canonicalize(input).error ?? buffer.spec };
}
