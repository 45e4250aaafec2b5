import { checkArgument } from '@gurl/common';

/** How file paths are written. */
export interface FilePathOptions {
  /** Whose path syntax to use. It is never guessed from the machine. */
  platform: 'posix' | 'windows';
}

export function isWindows(options: FilePathOptions): boolean {
  const platform = options?.platform;
  const isKnown = platform === 'posix' || platform === 'windows';
  checkArgument(isKnown, 'options.platform', '"posix" or "windows"');
  return platform === 'windows';
}
