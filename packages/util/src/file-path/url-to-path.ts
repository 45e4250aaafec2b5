import { domainToUnicode, percentDecode } from '@gurl/canon';
import { checkArgument, replaceEach, specOf, wrongType, type URLObject } from '@gurl/common';
import { URLBuffer } from '../url-buffer';
import { isWindows, type FilePathOptions } from './platform';

function checkURL(isRight: boolean, expected: string): void {
  checkArgument(isRight, 'url', expected);
}

function decodePath(escaped: string, windows: boolean): string {
  if (!escaped.includes('%')) return escaped;
  checkURL(!(windows ? /%2f|%5c/i : /%2f/i).test(escaped), 'free of encoded path separators');
  checkURL(!escaped.includes('%00'), 'free of encoded NULs');
  const path = percentDecode(escaped);
  // U+FFFD stands for broken UTF-8, unless the name really has it.
  const isUTF8 =
    !path.includes('\ufffd') ||
    !percentDecode(escaped.replace(/%ef%bf%bd/gi, '_')).includes('\ufffd');
  checkURL(isUTF8, 'free of escapes that are not UTF-8');
  return path;
}

/** RFC 8089, E.3.2: with no host, a server is named after four slashes or five. */
const SERVER_IN_PATH = /^\/{2,}([^/]+)/;

function toWindowsPath(host: string, path: string): string {
  let root: string;
  let rest: string;
  const drive = host === '' ? /^\/+([a-z]:)(?=\/|$)/i.exec(path) : null;
  if (drive) {
    root = drive[1];
    rest = path.slice(drive[0].length) || '/';
  } else {
    const inPath = host === '' ? SERVER_IN_PATH.exec(path) : null;
    const server = inPath ? inPath[1] : domainToUnicode(host);
    checkURL(server !== '', 'absolute on Windows: it needs a drive letter or a host');
    checkURL(server !== '.' && server !== '?', 'on a drive or a share, not a device path');
    root = `\\\\${server}`;
    rest = path.slice(inPath ? inPath[0].length : 0).replace(/^\/{2,}/, '/');
  }
  return root + replaceEach(rest, /\//g, '\\');
}

/**
 * The path that a file URL stands for; its query and ref play no part. Throws a TypeError for a
 * URL that names no path on that platform, or whose escapes would change the path's meaning.
 *
 * @example
 * urlToFilePath('file:///C:/a%20b', { platform: 'windows' }); // → 'C:\\a b'
 */
export function urlToFilePath(url: string | URLObject, options: FilePathOptions): string {
  const text = typeof url === 'string' ? url : specOf(url);
  if (text === null) wrongType('url', 'a string, a URL or a GURL');
  const windows = isWindows(options);
  checkURL(text !== '' || text === url, 'a valid URL: this GURL is invalid');
  const buffer = new URLBuffer().canonicalize(text);
  if (buffer.error) wrongType('url', `a valid URL: ${buffer.error.message}`);
  const { spec, hostBegin, hostEnd, pathBegin, pathEnd } = buffer;
  checkURL(spec.startsWith('file:'), 'a file URL');
  const host = spec.slice(hostBegin, hostEnd);
  const path = decodePath(spec.slice(pathBegin, pathEnd), windows);
  if (windows) return toWindowsPath(host, path);
  return host === ''
    ? path
    : wrongType('url', `local: a POSIX path cannot name the host "${host}"`);
}
