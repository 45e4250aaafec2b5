// The built libraries in a blank page of headless Chromium. Nothing is requested.
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { describeConformance, isAtHand, PUBLIC_SUFFIX_LIST, WPT } from './support/conformance';
import { PASSED, portableSuites } from './support/portable';
import { ROOT, succeed } from './support/processes';
import { SUITES } from './support/suites';

const LEGACY_ENCODINGS = `
  import '@exodus/bytes/encoding.js';
  import { percentEncodeAfterEncoding } from '@exodus/bytes/whatwg.js';
  globalThis.encode = percentEncodeAfterEncoding;`;

describeConformance('in Chromium', `${WPT} and ${PUBLIC_SUFFIX_LIST}`, (read) => {
  let browser, page;
  beforeAll(async () => {
    const executablePath = process.env.GURL_CHROMIUM ?? succeed('which', ['chromium']).trim();
    browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
    page = await browser.newPage();
    const stdin = { contents: LEGACY_ENCODINGS, resolveDir: ROOT };
    const [encodings] = buildSync({ stdin, bundle: true, write: false }).outputFiles;
    for (const content of [encodings.text, portableSuites()]) await page.addScriptTag({ content });
  });
  afterAll(() => browser?.close());

  test.each(Object.keys(SUITES).filter(isAtHand))('%s', async (file) => {
    const call = `check(${JSON.stringify(file)}, ${JSON.stringify(read(file))}, encode)`;
    expect(JSON.parse(await page.evaluate(call))).toEqual(PASSED);
  });
});
