// The built libraries under a TextEncoder or a TextDecoder that is missing or wrong.
import { readFileSync } from 'node:fs';
import { createContext, runInContext } from 'node:vm';
import { PASSED, portableSuites } from './support/portable';

const POLYFILL = readFileSync(require.resolve('fastestsmallesttextencoderdecoder'), 'utf8');
const SUITES = portableSuites();

const LONG = 'some/longer/path/'.repeat(40);
const CASES = [
  ['https://Example.com/previous/path?with=a+query&of=its+own', null],
  ['https://Example.com/some/longer/path?q=1', null],
  [`https://Example.com/${LONG}é😀?ß#\ud800`, null],
  ['../a/relative path that is long enough/東京', 'https://example.com/a/b'],
].map(([input, base]) => ({ input, base, href: new URL(input, base ?? undefined).href }));

test.each([
  ['the real ones', { TextEncoder, TextDecoder }, ''],
  ['none', {}, ''],
  [
    "fastestsmallesttextencoderdecoder's main build",
    { Buffer, module: { exports: {} } },
    `var global = globalThis, exports = module.exports; ${POLYFILL};
     Object.assign(globalThis, module.exports); new TextDecoder();`,
  ],
  ['an encoder with no encodeInto', { TextDecoder }, 'globalThis.TextEncoder = class {};'],
  [
    'an encoder that writes Latin-1',
    { TextDecoder },
    `globalThis.TextEncoder = class {
      encodeInto(text, into) {
        into.set(text.split('').map((unit) => unit.charCodeAt(0)));
        return { read: text.length, written: text.length };
      }
    };`,
  ],
  [
    'a decoder that throws',
    { TextEncoder },
    'globalThis.TextDecoder = class { decode() { throw new Error(); } };',
  ],
])('URLs come out right with %s', (_, globals, setUp) => {
  const sandbox = createContext({ ...globals });
  runInContext(setUp, sandbox);
  runInContext(SUITES, sandbox);
  expect(JSON.parse(sandbox.check('urltestdata.json', JSON.stringify(CASES)))).toEqual(PASSED);
});
