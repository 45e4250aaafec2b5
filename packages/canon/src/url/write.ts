// The writer's way through a whole URL: https://url.spec.whatwg.org/#concept-url-serializer
import { Char } from '@gurl/common';
import type { URLRanges } from '@gurl/parse';
import { MISSING_HOST, writeHost } from '../components/host';
import { writePath } from '../components/path';
import { writePort } from '../components/port';
import { writeQuery } from '../components/query';
import { writeScheme } from '../components/scheme';
import { Is } from '../text/classes';
import type { Writer } from '../text/writer';
import type { URLLayout } from './layout';
import type { SchemeRules } from './rules';

/** `username:password@`, without what is empty. */
function writeCredentials(out: Writer, ranges: URLRanges): void {
  const begin = out.length;
  out.escape(ranges.usernameBegin, ranges.usernameEnd, Is.InUserinfoSet);
  if (ranges.passwordEnd > ranges.passwordBegin) {
    out.add(Char.Colon);
    out.escape(ranges.passwordBegin, ranges.passwordEnd, Is.InUserinfoSet);
  }
  if (out.length > begin) out.add(Char.At);
}

/** The parsers never give a file URL these parts, but an edit can. */
function refuseCredentialsAndPort(out: Writer, ranges: URLRanges): void {
  for (const part of ['username', 'password', 'port'] as const) {
    if (ranges[`${part}End`] <= ranges[`${part}Begin`]) continue;
    out.fail({
      part,
      explain: () => ['component-not-allowed', 0, `a file URL cannot have a ${part}`],
    });
  }
}

/**
 * Writes what precedes the path, and notes its offsets in `layout`. Nothing after it can make a URL
 * invalid.
 */
export function writeHead(
  out: Writer,
  ranges: URLRanges,
  { kind, defaultPort }: SchemeRules,
  layout: URLLayout,
): void {
  writeScheme(out, ranges.schemeBegin, ranges.schemeEnd);
  layout.schemeEnd = ranges.schemeEnd < 0 ? -1 : out.length;
  if (ranges.schemeEnd >= 0) out.add(Char.Colon);

  layout.hostBegin = layout.hostEnd = -1;
  const hasCredentials = ranges.usernameEnd >= 0 || ranges.passwordEnd >= 0;
  const needsHost = hasCredentials || ranges.portEnd >= 0;
  if (kind === 'hierarchical' ? !needsHost && ranges.hostEnd < 0 : kind === 'opaque') return;
  if (needsHost && kind === 'file') refuseCredentialsAndPort(out, ranges);
  else if (needsHost && ranges.hostEnd <= ranges.hostBegin) out.fail(MISSING_HOST);

  out.add(Char.Slash);
  out.add(Char.Slash);
  if (hasCredentials) writeCredentials(out, ranges);
  layout.hostBegin = out.length;
  writeHost(out, ranges.hostBegin, ranges.hostEnd, kind);
  layout.hostEnd = out.length;
  if (ranges.portEnd < 0) return;
  out.add(Char.Colon);
  writePort(out, ranges.portBegin, ranges.portEnd, defaultPort);
  if (out.length === layout.hostEnd + 1) out.length--;
}

/** With no host, a path that starts with `//` would be read back as one, so `/.` goes before it. */
function guardHostlessPath(out: Writer, layout: URLLayout): void {
  const { output } = out;
  const begin = layout.pathBegin;
  if (out.length < begin + 2 || output[begin + 1] !== Char.Slash) return;
  output.copyWithin(begin + 2, begin, out.length)[begin + 1] = Char.Dot;
  out.length += 2;
  layout.pathBegin += 2;
}

/** Writes the path, query and ref, and notes their offsets in `layout`, which has the host's. */
export function writeTarget(
  out: Writer,
  ranges: URLRanges,
  { kind }: SchemeRules,
  layout: URLLayout,
): void {
  layout.pathBegin = out.length;
  writePath(out, ranges.pathBegin, ranges.pathEnd, kind);
  if (layout.hostBegin < 0 && kind === 'hierarchical') guardHostlessPath(out, layout);
  layout.pathEnd = out.length;
  if (ranges.queryEnd >= 0) {
    out.add(Char.Question);
    writeQuery(out, ranges.queryBegin, ranges.queryEnd, kind);
  }
  layout.queryEnd = out.length;
  writeRef(out, ranges);
}

/** `#ref`, if there is one. */
export function writeRef(out: Writer, { refBegin, refEnd }: URLRanges): void {
  if (refEnd < 0) return;
  out.add(Char.Hash);
  out.escape(refBegin, refEnd, Is.InFragmentSet);
}
