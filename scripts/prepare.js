// For `npm install git+…`. npm cannot install the workspace's packages, so the root package builds
// them and bundles the command into dist/, leaving only the registry's packages as dependencies.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { prepareWorkspace, root, runStep } from './workspace.js';

// pnpm runs this script too, as part of the very install that it starts.
if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  prepareWorkspace('@gurl/cli');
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
