// Packs UTS #39's confusables for hosts. packages/display/src/host/skeleton.ts reads them back.
import { createRequire } from 'node:module';
import { setOf } from './unicode-data';

const PROTOTYPES = createRequire(import.meta.url)('unhomoglyph/data.json') as Record<
  string,
  string
>;

/** The blocks of combining marks that belong to no script. */
// eslint-disable-next-line no-misleading-character-class -- The marks are meant to match alone.
export const ACCENTS = /[\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20ff\ufe20-\ufe2f]/g;

const withoutAccents = (text: string): string => text.normalize('NFD').replace(ACCENTS, '');
const pointOf = (character: string): number => character.codePointAt(0)!;

/** A host has no case, so a prototype is folded too, and mapped again: `0` is `O`, and so `o`. */
function skeletonOf(text: string): string {
  const prototypes = Array.from(text, (character) => PROTOTYPES[character] ?? character);
  const next = withoutAccents(prototypes.join('')).replace(/[A-Z]/g, (c) => c.toLowerCase());
  return next === text ? text : skeletonOf(next);
}

/**
 * Groups with a space between them. Each is a skeleton and then, after commas, the distances from
 * one character that has it to the next, in base 36. The first is from the first of the group before.
 */
export async function packConfusables(allowed: Set<number>): Promise<string> {
  const neverInHost = await setOf('Binary_Property/Changes_When_NFKC_Casefolded');
  const characters = Object.keys(PROTOTYPES)
    .filter((each) => !neverInHost.has(pointOf(each)) && withoutAccents(each) === each)
    .sort((a, b) => pointOf(a) - pointOf(b));
  const groups = new Map<string, number[]>();
  for (const character of characters) {
    const skeleton = skeletonOf(character);
    groups.set(skeleton, [...(groups.get(skeleton) ?? []), pointOf(character)]);
  }

  // A group matters only if a name made of allowed characters can have its skeleton.
  const isUsable = (point: number): boolean => allowed.has(point) && !neverInHost.has(point);
  const matters = ([skeleton, points]: [string, number[]]): boolean =>
    points.some(isUsable) || Array.from(skeleton, pointOf).every(isUsable);
  return [...groups]
    .filter(matters)
    .map(([skeleton, points], index, kept) => {
      if (/[ ,]/.test(skeleton)) throw new Error(`the skeleton "${skeleton}" has a separator`);
      const start = kept[index - 1]?.[1][0] ?? 0;
      return [
        skeleton,
        ...points.map((point, i) => (point - (points[i - 1] ?? start)).toString(36)),
      ];
    })
    .join(' ');
}
