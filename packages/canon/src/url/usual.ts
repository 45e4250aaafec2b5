import type { URLLayout } from './layout';
import { recognizeWebURL } from './plain-url';
import { runOnce } from './run';

/** As `canonicalizeURL` with no converters or rules. usual.node.ts takes this file's place on Node. */
export function canonicalizeUsual(text: string, layout: URLLayout | null): boolean {
  return recognizeWebURL(text, layout) || runOnce(text, layout);
}
