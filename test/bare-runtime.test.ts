// The built libraries with nothing but the language in scope, as on React Native.
import { createContext, runInContext } from 'node:vm';
import '@exodus/bytes/encoding.js';
import { percentEncodeAfterEncoding } from '@exodus/bytes/whatwg.js';
import { describeConformance, isAtHand, PUBLIC_SUFFIX_LIST, WPT } from './support/conformance';
import { PASSED, portableSuites } from './support/portable';
import { SUITES } from './support/suites';

const sandbox = createContext();
runInContext(portableSuites(), sandbox);
const check = (file, text) => JSON.parse(sandbox.check(file, text, percentEncodeAfterEncoding));

test('the sandbox has no host objects', () => {
  const names = ['URL', 'URLSearchParams', 'Buffer', 'TextDecoder', 'TextEncoder', 'process'];
  expect(names.filter((name) => runInContext(`typeof ${name}`, sandbox) !== 'undefined')).toEqual(
    [],
  );
});

test('URLs and domains are read in it', () => {
  const cases = (href) => JSON.stringify([{ input: '//BÜCHER.de/%7e/../é', base: 'ws://a', href }]);
  expect(check('urltestdata.json', cases('ws://xn--bcher-kva.de/%C3%A9'))).toEqual(PASSED);
  expect(check('urltestdata.json', cases('ws://a/')).failures).toHaveLength(1);
  expect(check('tests.txt', 'a.b.公司.cn b.公司.cn')).toEqual(PASSED);
});

describeConformance('the published suites', `${WPT} and ${PUBLIC_SUFFIX_LIST}`, (read) => {
  test.each(Object.keys(SUITES).filter(isAtHand))('%s', (file) =>
    expect(check(file, read(file))).toEqual(PASSED),
  );
});
