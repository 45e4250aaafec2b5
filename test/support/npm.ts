import { scratchFolder, succeed } from './processes';

export const INSTALL_TIMEOUT = 600_000;

/** A new project outside the checkout, with these tarballs or addresses installed by npm. */
export function projectWith(sources, files) {
  const cwd = scratchFolder({ 'package.json': '{ "private": true }', ...files });
  const options = ['--no-audit', '--no-fund', '--prefer-offline', '--fetch-retries=5'];
  succeed('npm', ['install', ...options, ...sources], { cwd });
  return cwd;
}
