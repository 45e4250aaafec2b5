import type { Component } from '@gurl/parse';
import type { CanonOutput } from './output';

export const ABSENT: Component = /* @__PURE__ */ Object.freeze({ begin: 0, len: -1 });

/** The part of the output from `begin` to its present end. */
export function writtenSince(begin: number, output: CanonOutput): Component {
  return { begin, len: output.length - begin };
}
