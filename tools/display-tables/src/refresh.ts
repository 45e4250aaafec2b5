// Rewrites the snapshot from the ICU inside the running Node. The build never runs this. koffi, which
// calls ICU, is native code, so it is installed into a temporary folder and not into the workspace.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeSnapshot } from './snapshot';
import { UNICODE_VERSION } from './unicode-data';

interface Koffi {
  /** `null` is the running program. */
  load(path: null): { func(prototype: string): (...args: number[]) => number };
}

const KOFFI = 'koffi@3.3.4';

/** ICU's UCHAR_IDENTIFIER_STATUS and U_ID_STATUS_ALLOWED. */
const IDENTIFIER_STATUS = 0x1019;
const ALLOWED = 1;

const { icu, unicode } = process.versions;
if (unicode !== UNICODE_VERSION) {
  console.error(`This Node has Unicode ${unicode}. Run one that has ${UNICODE_VERSION}.`);
  process.exit(1);
}

const folder = mkdtempSync(join(tmpdir(), 'display-tables-'));
try {
  execFileSync('npm', ['install', '--ignore-scripts', '--prefix', folder, KOFFI], {
    stdio: 'inherit',
  });
  const koffi = createRequire(join(folder, 'index.js'))('koffi') as Koffi;
  // ICU's functions end in its major version.
  const valueOf = koffi.load(null).func(`int u_getIntPropertyValue_${parseInt(icu!)}(int, int)`);
  if (valueOf('a'.charCodeAt(0), IDENTIFIER_STATUS) !== ALLOWED) {
    throw new Error(`ICU ${icu} does not tell Identifier_Status`);
  }
  writeSnapshot((codePoint) => valueOf(codePoint, IDENTIFIER_STATUS) === ALLOWED);
} finally {
  rmSync(folder, { recursive: true });
}
