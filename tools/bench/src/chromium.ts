import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { BENCH_ROOT } from './paths';
import type { SpeedResult } from './speed';

/** The in-process rows in a blank page of headless Chromium. Nothing is requested. */
export async function measureInChromium(
  corpus: string[],
  executablePath: string,
): Promise<{ version: string; results: SpeedResult[] }> {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `
        import { onlyValid } from './src/corpus';
        import { measureSpeed } from './src/speed';
        globalThis.measure = (corpus) => measureSpeed(onlyValid(corpus));`,
      resolveDir: BENCH_ROOT,
    },
    bundle: true,
    write: false,
  });
  // whatwg-url does not load without SharedArrayBuffer.
  const args = ['--disable-quic', '--enable-features=SharedArrayBuffer'];
  const browser = await chromium.launch({ executablePath, args });
  try {
    const page = await browser.newPage();
    await page.evaluate(outputFiles[0].text);
    const results = await page.evaluate(
      (urls) => Reflect.get(globalThis, 'measure')(urls) as SpeedResult[],
      corpus,
    );
    return { version: browser.version(), results };
  } finally {
    await browser.close();
  }
}
