// Builds the package in the working directory. Each subpath of its `exports` becomes ESM, CommonJS
// and types in dist/; src/main.ts, where there is one, becomes the program dist/main.js.
// Where `exports` has the `node` condition, there is a second build, in which each x.node.ts takes
// the place of its x.ts.
// Each script gets a source map that holds the TypeScript it was made from.
//
// tsc compiles and Rollup bundles, because that pair inlines `const enum` character codes and keeps
// module-level `const`, which V8 folds into hot loops. esbuild would turn those into `var`.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup, type OutputOptions, type Plugin } from 'rollup';
import { dts } from 'rollup-plugin-dts';

interface Manifest {
  type: 'module' | 'commonjs';
  exports?: Record<string, unknown>;
  dependencies?: Record<string, string>;
  /** Modules that get a file of their own, so that a bundler can take them without the rest. */
  ownFiles?: string[];
}

const COMPILED = '.tsc';
const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as Manifest;

function compile(): void {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const args = [tsc, '--rootDir', 'src', '--outDir', COMPILED, '--sourceMap', '--inlineSources'];
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

/** What a package does not list under `dependencies` is bundled into it. */
function isExternal(id: string): boolean {
  const names = Object.keys(manifest.dependencies ?? {});
  return id.startsWith('node:') || names.some((name) => id === name || id.startsWith(`${name}/`));
}

/** Hands Rollup the map of each compiled or bundled file, so that its own leads on to the TypeScript. */
const inputMaps: Plugin = {
  name: 'input-maps',
  load(id) {
    if (!existsSync(`${id}.map`)) return null;
    // Nobody steps through a generated table, and its text would be shipped again in each map.
    const isTable = basename(dirname(id)) === 'generated';
    return {
      code: readFileSync(id, 'utf8'),
      map: isTable ? { mappings: '' } : readFileSync(`${id}.map`, 'utf8'),
    };
  },
};

function output(format: 'es' | 'cjs', extension: string): OutputOptions {
  return {
    dir: 'dist',
    format,
    entryFileNames: `[name]${extension}`,
    chunkFileNames: `shared-[name]${extension}`,
    sourcemap: extension.endsWith('js'),
    generatedCode: { constBindings: true },
    hoistTransitiveImports: false,
    minifyInternalExports: false,
  };
}

async function bundle(
  entries: string[],
  sourceExtension: string,
  plugin: Plugin,
  outputs: OutputOptions[],
): Promise<void> {
  const build = await rollup({
    input: Object.fromEntries(
      entries.map((name) => [basename(name), `${COMPILED}/${name}${sourceExtension}`]),
    ),
    external: isExternal,
    plugins: [inputMaps, plugin],
    onwarn(warning): never {
      throw new Error(warning.message);
    },
  });
  for (const options of outputs) await build.write(options);
  await build.close();
}

const libraryEntries = Object.keys(manifest.exports ?? {})
  .filter((subpath) => !subpath.endsWith('.json'))
  .map((subpath) => (subpath === '.' ? 'index' : subpath.slice('./'.length)));

rmSync(COMPILED, { recursive: true, force: true });
compile();
rmSync('dist', { recursive: true, force: true });
if (libraryEntries.length > 0) {
  await bundle([...libraryEntries, ...(manifest.ownFiles ?? [])], '.js', nodeResolve(), [
    output('es', '.js'),
    output('cjs', '.cjs'),
  ]);
  if (JSON.stringify(manifest.exports).includes('"node":')) {
    await bundle(libraryEntries, '.js', nodeResolve({ extensions: ['.node.js', '.js'] }), [
      output('es', '.node.js'),
      output('cjs', '.node.cjs'),
    ]);
  }
  await bundle(libraryEntries, '.d.ts', dts({ respectExternal: true, tsconfig: 'tsconfig.json' }), [
    output('es', '.d.ts'),
    output('es', '.d.cts'),
  ]);
}
if (existsSync('src/main.ts')) {
  // Node starts a CommonJS program sooner.
  const format = manifest.type === 'commonjs' ? 'cjs' : 'es';
  await bundle(['main'], '.js', nodeResolve(), [output(format, '.js')]);
}
rmSync(COMPILED, { recursive: true });
