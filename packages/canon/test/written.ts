import { StringCanonOutput } from '@gurl/canon';

/** Runs a component's canonicalizer on all of `text`; `call` puts the output among its arguments. */
export function written(text, call) {
  const output = new StringCanonOutput();
  const result = call(text, { begin: 0, len: text.length }, output);
  return { text: String(output), ...result };
}
