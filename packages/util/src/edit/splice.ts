// Puts a canonical part into a valid URL. No other part is read or changed.
import type { URLLayout } from '@gurl/canon';
import { flatten, lengthOf } from '@gurl/common';
import type { Part } from './replacements';

/** Replaces [begin, end) with `text`, and returns how far what follows has moved. */
function cut(url: URLLayout, begin: number, end: number, text: string): number {
  const { spec } = url;
  url.spec = flatten(spec.slice(0, begin) + text + spec.slice(end));
  return lengthOf(text) - (end - begin);
}

function movePath(url: URLLayout, shift: number): void {
  url.pathBegin += shift;
  url.pathEnd += shift;
  url.queryEnd += shift;
}

function moveHost(url: URLLayout, shift: number): void {
  if (url.hostBegin >= 0) {
    url.hostBegin += shift;
    url.hostEnd += shift;
  }
  movePath(url, shift);
}

function spliceCredential(url: URLLayout, part: Part, value: string): void {
  const begin = url.schemeEnd + '://'.length;
  const old = url.hostBegin > begin ? url.spec.slice(begin, url.hostBegin - 1) : '';
  const colon = old === '' ? -1 : old.indexOf(':');
  const username = part === 'username' ? value : colon < 0 ? old : old.slice(0, colon);
  const password = part === 'password' ? value : colon < 0 ? '' : old.slice(colon + 1);
  const credentials = password ? `${username}:${password}@` : username && `${username}@`;
  moveHost(url, cut(url, begin, url.hostBegin, credentials));
}

function spliceHost(url: URLLayout, host: string): void {
  if (url.hostBegin < 0) {
    movePath(url, cut(url, url.schemeEnd + 1, url.pathBegin, '//'));
    url.hostBegin = url.hostEnd = url.pathBegin;
  }
  movePath(url, cut(url, url.hostBegin, url.hostEnd, host));
  url.hostEnd = url.hostBegin + host.length;
}

function splicePath(url: URLLayout, path: string): void {
  if (url.hostBegin < 0) {
    // With no host, a path that starts with `//` would be read back as one.
    movePath(url, cut(url, url.schemeEnd + 1, url.pathBegin, path.startsWith('//') ? '/.' : ''));
  }
  const shift = cut(url, url.pathBegin, url.pathEnd, path);
  url.pathEnd += shift;
  url.queryEnd += shift;
}

/** `null` removes a query or a ref, and is the same as `''` for the other parts. */
export function splice(url: URLLayout, part: Part, value: string | null): void {
  switch (part) {
    case 'ref':
      url.spec = url.spec.slice(0, url.queryEnd);
      if (value !== null) url.spec = flatten(`${url.spec}#${value}`);
      return;
    case 'query':
      url.queryEnd += cut(url, url.pathEnd, url.queryEnd, value === null ? '' : `?${value}`);
      return;
    case 'path':
      return splicePath(url, value ?? '');
    case 'port':
      return movePath(url, cut(url, url.hostEnd, url.pathBegin, value ? `:${value}` : ''));
    case 'host':
      return spliceHost(url, value ?? '');
    case 'scheme':
      moveHost(url, cut(url, 0, url.schemeEnd, value ?? ''));
      url.schemeEnd = value?.length ?? 0;
      return;
    default:
      return spliceCredential(url, part, value ?? '');
  }
}
