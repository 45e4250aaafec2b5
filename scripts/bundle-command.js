import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, runStep } from './workspace.js';

/**
 * Bundles the built command and the libraries into the root package's dist/, which leaves only the
 * registry's packages as its dependencies.
 * @returns {void}
 */
export function bundleCommand() {
  const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  runStep('bundling', 'esbuild', [
    'packages/cli/bin/gurl.js',
    '--bundle',
    '--minify',
    '--platform=node',
    '--outfile=dist/gurl.cjs',
    ...Object.keys(dependencies).map((name) => `--external:${name}`),
  ]);
}
