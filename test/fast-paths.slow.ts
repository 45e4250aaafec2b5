// Breaks each fast path on purpose, and sees its property fail.
import { runPatched } from './support/patched';

jest.setTimeout(120_000);

const RECOGNIZER = 'canon/src/url/recognize.ts';
const SCANNER = 'psl/src/name.ts';

const outcomeOf = async (titleStart, patch) => {
  const script = `
    import fc from 'fast-check';
    import { fastPaths } from './test/properties/fast-paths';
    const title = Object.keys(fastPaths).find((title) => title.startsWith('${titleStart}'));
    const { failed } = fc.check(fastPaths[title], { seed: 1, numRuns: 20000, endOnFailure: true });
    process.stdout.write(failed ? 'fails' : 'holds');`;
  const { stdout, stderr } = await runPatched(script, patch);
  return stdout + stderr;
};

test('a patch that changes nothing fails no property', async () => {
  expect(await outcomeOf('a name has', [SCANNER, 'Base', 'Base'])).toBe('holds');
});

test.each([
  ['every way', RECOGNIZER, 'Is.ForbiddenInDomain | Is.UpperCase', 'Is.ForbiddenInDomain'],
  ['every way', RECOGNIZER, '%(?!2[eE])', '%'],
  ['every way', RECOGNIZER, ' && port !== rules.defaultPort', ''],
  ['every way', RECOGNIZER, '(?!localhost)', ''],
  ['every way', RECOGNIZER, 'last > Char.LowerF', 'last > Char.Zero'],
  ['every way', RECOGNIZER, "const piece = '[1-9a-f]", "const piece = '[\\\\da-f]"],
  ['every way', RECOGNIZER, 'stop, querySet(kind)', 'stop, Is.InQuerySet'],
  ['every way', 'canon/src/url/canonicalize.ts', 'layout.pathEnd += known;', ''],
  ['a part alone', RECOGNIZER, 'text, 0, Is.InUserinfoSet', 'text, 0, Is.InPathSet'],
  ['a domain that', RECOGNIZER, 'end < 0 || endsInNumber(text, begin, end)', 'end < 0'],
  ['an edit in place', 'util/src/edit/replace.ts', ' && port !== `${next.defaultPort}`', ''],
  ['a name has', SCANNER, 'has |= digit;', ''],
  ['a name has', SCANNER, 'keys[label & RING_MASK] = key;', 'keys[label & RING_MASK] = key + 1;'],
  ['a name has', 'psl/src/scheme.ts', "colon + '://'.length", "colon + '://.'.length"],
])('"%s…" fails when %s has %j changed', async (titleStart, ...patch) => {
  expect(await outcomeOf(titleStart, patch)).toBe('fails');
});
