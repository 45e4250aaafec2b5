// Finds or installs the runtimes that the speed section can run on.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { basename, delimiter, join, resolve } from 'node:path';
import { BENCH_ROOT } from '../paths';

export interface Runtime {
  executable: string;
  isBrowser: boolean;
}

export const PUBLISHED_RUNTIMES = [
  'node@26.15.1',
  'node@24.24.0',
  'node@20.20.2',
  'bun@1.5.0',
  'chromium',
];

/** pnpm does not manage this folder, and git ignores it. */
const INSTALLED = join(BENCH_ROOT, 'node_modules/.cache/runtimes');

/**
 * The packages that hold the programs behind `node` and `bun` on npm. Those two need their install
 * scripts, which many machines forbid.
 */
function packageOf(name: 'node' | 'bun'): string {
  const { platform, arch } = process;
  const isWindows = platform === 'win32';
  if (name === 'bun') {
    return `@oven/bun-${isWindows ? 'windows' : platform}-${arch === 'arm64' ? 'aarch64' : arch}`;
  }
  const prefix = platform === 'darwin' && arch === 'arm64' ? 'node-bin' : 'node';
  return `${prefix}-${isWindows ? 'win' : platform}-${arch}`;
}

function install(name: 'node' | 'bun', version: string): string {
  const folder = join(INSTALLED, `${name}-${version}`);
  const file = process.platform === 'win32' ? `${name}.exe` : name;
  const executable = join(folder, 'node_modules', packageOf(name), 'bin', file);
  if (existsSync(executable)) return executable;

  console.error(`bench: installing ${name}@${version}`);
  mkdirSync(folder, { recursive: true });
  const flags = ['--ignore-scripts', '--no-audit', '--no-fund', '--fetch-retries=5'];
  const args = ['install', '--prefix=.', ...flags, `${packageOf(name)}@${version}`];
  const { status, stderr } = spawnSync('npm', args, {
    cwd: folder,
    encoding: 'utf8',
    shell: process.platform === 'win32',
  });
  if (status !== 0) throw new Error(`cannot install ${name}@${version}:\n${stderr}`);
  return executable;
}

function findChromium(): string {
  const onPath = (process.env.PATH ?? '').split(delimiter).map((dir) => join(dir, 'chromium'));
  const executable = process.env.GURL_CHROMIUM ?? onPath.find(existsSync);
  if (!executable) throw new Error('chromium is not on the PATH; give --chromium PATH');
  return executable;
}

/** Takes `node@VERSION`, `bun@VERSION`, `chromium`, or the path of any of the three. */
export function findRuntime(name: string, chromiumPath: string | undefined): Runtime {
  if (name === 'chromium') return { executable: chromiumPath ?? findChromium(), isBrowser: true };
  const [, packageName, version] = /^(node|bun)@([\w.-]+)$/.exec(name) ?? [];
  if (packageName === 'node' || packageName === 'bun') {
    return { executable: install(packageName, version), isBrowser: false };
  }
  if (!existsSync(name)) {
    throw new Error(`${name} is not node@VERSION, bun@VERSION, chromium or a program's path`);
  }
  return { executable: resolve(name), isBrowser: /chrom/i.test(basename(name)) };
}
