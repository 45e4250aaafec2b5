import '@exodus/bytes/encoding.js';
import { percentEncodeAfterEncoding } from '@exodus/bytes/whatwg.js';
import { describeConformance, isAtHand, PUBLIC_SUFFIX_LIST, WPT } from './support/conformance';
import { failuresOf, SUITES } from './support/suites';

describeConformance('the published suites', `${WPT} and ${PUBLIC_SUFFIX_LIST}`, (read) => {
  test.each(Object.keys(SUITES).filter(isAtHand))('every case of %s', (file) => {
    const results = SUITES[file](read(file), percentEncodeAfterEncoding);
    expect(results.length).toBeGreaterThan(0);
    expect(failuresOf(results)).toEqual([]);
  });
});
