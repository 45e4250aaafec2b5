import { spawnSync, type StdioOptions } from 'node:child_process';
import { BENCH_ROOT } from './paths';

/** Runs a new Node process to its end, and returns what it printed if that was piped. */
export function runNode(
  args: string[],
  stdio: StdioOptions = ['ignore', 'pipe', 'inherit'],
): string {
  const { status, stdout } = spawnSync(process.execPath, args, {
    cwd: BENCH_ROOT,
    stdio,
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`node ${args.join(' ')} ended with status ${status}`);
  return stdout;
}

export function script(source: string, type: 'module' | 'commonjs' = 'module'): string[] {
  return [`--input-type=${type}`, '--eval', source];
}
