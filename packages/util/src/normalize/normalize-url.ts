import type { URLLayout } from '@gurl/canon';
import { Char, codeAt, detach } from '@gurl/common';
import type { URLInput } from '../input';
import { URLBuffer } from '../url-buffer';
import { editAuthority } from './authority';
import { normalizeEscapes } from './escapes';
import { hasScheme } from './scheme';
import { stepsOf, type NormalizeOptions, type Steps } from './options';
import { editPath, mayEditPath } from './path';
import { editQuery } from './query';
import { editRef } from './ref';
import { Splicer } from './splicer';

const NO_STEPS = /* @__PURE__ */ stepsOf({});

/** Each step keeps the URL canonical, so the result is not parsed again. */
function applySteps(url: URLLayout, steps: Steps, isFile: boolean): string {
  const edited = new Splicer(url.spec);
  if (steps.dropCredentials || steps.dropWWW || steps.dropTrailingDot)
    editAuthority(url, steps, edited);
  if (isFile || mayEditPath(url, steps)) editPath(url, steps, isFile, edited);
  if (url.pathEnd < url.queryEnd) editQuery(url, steps, edited);
  if (url.queryEnd < url.spec.length) editRef(url, steps, edited);
  return edited.finish();
}

function normalize(url: URLLayout, steps: Steps): string {
  const { spec } = url;
  // One letter tells `http` and `https` from the schemes that need care.
  if (codeAt(spec, 0) === Char.LowerH) return applySteps(normalizeEscapes(url), steps, false);
  // These carry a payload, not an address. In a script, `#` is part of it.
  if (hasScheme(url, 'javascript')) return spec;
  if (hasScheme(url, 'data') || hasScheme(url, 'mailto')) {
    return steps.dropRef ? spec.slice(0, url.queryEnd) : spec;
  }
  return applySteps(normalizeEscapes(url), steps, hasScheme(url, 'file'));
}

/**
 * A key for removing duplicates, or `null` for an invalid URL. By default it only decodes escapes
 * of unreserved characters and upper-cases the others, on top of the canonical form. The key shares
 * no memory with the input.
 *
 * @example
 * normalizeURL('HTTP://Example.com/%7eann'); // → 'http://example.com/~ann'
 * normalizeURL('https://a.com/?utm_id=1&q=2', { dropParams: ['utm_*'] }); // → 'https://a.com/?q=2'
 */
export function normalizeURL(input: URLInput, options?: NormalizeOptions): string | null {
  const url = new URLBuffer().canonicalize(input, options);
  const steps = options ? stepsOf(options) : NO_STEPS;
  return url.error ? null : detach(normalize(url, steps));
}
