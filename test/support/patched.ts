import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT, run, scratchFolder } from './processes';

/** Runs a script in Node against the sources, with `before` changed to `after` in one file. */
export async function runPatched(script, [file, before, after]) {
  const path = join(ROOT, 'packages', file);
  const source = readFileSync(path, 'utf8');
  if (!source.includes(before)) throw new Error(`${file} does not have ${before}`);
  const contents = source.replace(before, () => after);
  const patch = (plugin) =>
    plugin.onLoad({ filter: /\.ts$/ }, (loaded) =>
      loaded.path === path ? { contents, loader: 'ts' } : undefined,
    );
  const outfile = join(scratchFolder(), 'patched.cjs');
  await build({
    stdin: { contents: script, resolveDir: ROOT },
    tsconfig: join(ROOT, 'test/tsconfig.json'),
    plugins: [{ name: 'patch', setup: patch }],
    platform: 'node',
    bundle: true,
    outfile,
  });
  return run('node', [outfile], { cwd: ROOT });
}
