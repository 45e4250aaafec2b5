import '@exodus/bytes/encoding.js';
import { percentEncodeAfterEncoding } from '@exodus/bytes/whatwg.js';
import { describeConformance, WPT } from './support/conformance';
import { failuresOf, URL_SUITES } from './support/url-suites';

describeConformance('web-platform-tests', WPT, (read) => {
  test.each(Object.keys(URL_SUITES))('every case of %s', (file) => {
    const results = URL_SUITES[file](read(file), percentEncodeAfterEncoding);
    expect(results.length).toBeGreaterThan(0);
    expect(failuresOf(results)).toEqual([]);
  });
});
