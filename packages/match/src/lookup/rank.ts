// Among rules with the same host, path and number of query tokens, the lowest rank wins; 0 is none.
// A rank is a rule's number, with these bits above it.
import { Reach } from '../pattern';

const BLOCKS = 1 << 28;
const PLAIN_HOST = 1 << 29;

/**
 * `.host` and `*.host` come before `host`, which would otherwise cancel them whole. A hosts line that
 * blocks yields to every allow rule for its name, since that is how people unblock one.
 */
export function rankOf(reach: Reach, rule: number, blocks: boolean): number {
  const isNarrow = blocks ? (reach & Reach.Marked) !== 0 : reach !== Reach.Both;
  return rule + (blocks ? BLOCKS : 0) + (isNarrow ? 0 : PLAIN_HOST);
}

export function ruleOf(rank: number): number {
  return rank & (BLOCKS - 1);
}

export function isBlocking(rank: number): boolean {
  return (rank & BLOCKS) !== 0;
}

export function better(a: number, b: number): number {
  return a === 0 || (b !== 0 && b < a) ? b : a;
}
