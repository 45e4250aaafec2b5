import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const ROOT = join(__dirname, '../..');
export const GURL_COMMAND = join(ROOT, 'packages/cli/bin/gurl.js');

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A folder outside the checkout that holds `files`, and is removed after the tests. */
export function scratchFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'gurl-test-'));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function run(command, args, options = {}) {
  const result = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 28, ...options });
  if (result.error && result.error.code !== 'EPIPE') throw result.error;
  return { status: result.status, stdout: result.stdout, stderr: result.stderr };
}

/** Runs a command that has to succeed, and returns its output. */
export function succeed(command, args, options) {
  const { status, stdout, stderr } = run(command, args, options);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** As `run`, for a test that has a server to keep answering. */
export function runAsync(command, args, options) {
  const child = spawn(command, args, options);
  const result = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (data) => (result[name] += data));
  return new Promise((resolve) => child.on('close', (status) => resolve({ status, ...result })));
}

/** Runs a line of shell in which `gurl` is the built command. */
export function shell(line, options) {
  const gurl = `gurl() { "${process.execPath}" "${GURL_COMMAND}" "$@"; }`;
  return run('bash', ['-c', `${gurl}; ${line}`], options);
}
