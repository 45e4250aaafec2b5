import { parsePort, PORT_UNSPECIFIED, type Component, type Parsed } from '@gurl/parse';
import { Is } from './characters';
import { urlError, type URLError } from './errors';
import { writeEscaped } from './escape';
import { missingHost, parseHost, writeHost, writeOpaqueHost } from './host';
import type { CanonOptions } from './options';
import { StringCanonOutput, type CanonOutput } from './output';
import { writePath, type URLKind } from './path';
import { writePort } from './port';
import { writeQuery } from './query';
import { writeScheme } from './scheme';
import { ABSENT, writtenSince } from './written';

function endOf({ begin, len }: Component): number {
  return len < 0 ? begin : begin + len;
}

function writeCredentials(text: string, from: Parsed, to: Parsed, output: CanonOutput): void {
  const { username, password } = from;
  if (username.len <= 0 && password.len <= 0) return;
  let begin = output.length;
  writeEscaped(text, username.begin, endOf(username), Is.InUserinfoSet, output);
  to.username = writtenSince(begin, output);
  if (password.len > 0) {
    output.append(':');
    begin = output.length;
    writeEscaped(text, password.begin, endOf(password), Is.InUserinfoSet, output);
    to.password = writtenSince(begin, output);
  }
  output.append('@');
}

function writeHostOfKind(
  text: string,
  from: Parsed,
  kind: URLKind,
  output: CanonOutput,
  options: CanonOptions | undefined,
): URLError | null {
  const { begin } = from.host;
  const end = endOf(from.host);
  if (begin === end && kind !== 'standard') {
    const needsHost = from.username.len >= 0 || from.password.len >= 0 || from.port.len >= 0;
    return needsHost && kind !== 'file' ? missingHost(begin) : null;
  }
  if (kind === 'hierarchical') return writeOpaqueHost(text, begin, end, output);
  const host = parseHost(text, begin, end, options?.idnConverter);
  if (kind === 'file' && host === 'localhost') return null;
  return writeHost(host, text, begin, end, output);
}

/** The parsers never give a file URL these parts, but an edit can. */
function refuseCredentialsAndPort(from: Parsed): URLError | null {
  const name = (['username', 'password', 'port'] as const).find((part) => from[part].len > 0);
  if (!name) return null;
  const message = `a file URL cannot have a ${name}`;
  return urlError('component-not-allowed', name, from[name].begin, message);
}

function writeAuthority(
  text: string,
  from: Parsed,
  to: Parsed,
  kind: URLKind,
  defaultPort: number | null,
  output: CanonOutput,
  options: CanonOptions | undefined,
): URLError | null {
  writeCredentials(text, from, to, output);
  const hostBegin = output.length;
  let error = writeHostOfKind(text, from, kind, output, options);
  to.host = writtenSince(hostBegin, output);

  const port = from.port.len > 0 ? parsePort(text, from.port) : PORT_UNSPECIFIED;
  if (port !== PORT_UNSPECIFIED && port !== defaultPort) {
    output.append(':');
    const portBegin = output.length;
    const portError = writePort(text, from.port, port, output);
    error ??= portError;
    to.port = writtenSince(portBegin, output);
  }
  return kind === 'file' ? (refuseCredentialsAndPort(from) ?? error) : error;
}

/** With no host, a path that starts with `//` would be read back as one, so `/.` goes before it. */
function writeHostlessPath(text: string, path: Component, output: CanonOutput): Component {
  const scratch = new StringCanonOutput();
  writePath(text, path.begin, endOf(path), 'hierarchical', scratch);
  const canonical = scratch.toString();
  if (canonical.startsWith('//')) output.append('/.');
  const begin = output.length;
  output.append(canonical);
  return writtenSince(begin, output);
}

function hasAuthority({ username, password, host, port }: Parsed): boolean {
  return host.len >= 0 || username.len >= 0 || password.len >= 0 || port.len >= 0;
}

export interface CanonResult {
  valid: boolean;
  /** Where the components are in the output. */
  parsed: Parsed;
  error: URLError | null;
}

/** https://url.spec.whatwg.org/#concept-url-serializer, canonicalizing each component on the way. */
export function writeURL(
  text: string,
  from: Parsed,
  kind: URLKind,
  defaultPort: number | null,
  output: CanonOutput,
  options: CanonOptions | undefined,
): CanonResult {
  const special = kind === 'standard' || kind === 'file';
  const withAuthority = special || (kind === 'hierarchical' && hasAuthority(from));
  const urlBegin = output.length;
  let error: URLError | null = null;
  if (kind === 'file' && from.scheme.len < 0) output.append('file');
  else error = writeScheme(text, from.scheme.begin, endOf(from.scheme), output);
  const hasScheme = from.scheme.len >= 0 || kind === 'file';
  const to: Parsed = {
    scheme: hasScheme ? writtenSince(urlBegin, output) : ABSENT,
    username: ABSENT,
    password: ABSENT,
    host: ABSENT,
    port: ABSENT,
    path: ABSENT,
    query: ABSENT,
    ref: ABSENT,
  };
  if (hasScheme) output.append(withAuthority ? '://' : ':');
  else if (withAuthority) output.append('//');

  if (withAuthority) {
    const authorityError = writeAuthority(text, from, to, kind, defaultPort, output, options);
    error ??= authorityError;
  }

  let path: Component;
  if (kind === 'hierarchical' && !withAuthority) {
    path = writeHostlessPath(text, from.path, output);
  } else {
    const begin = output.length;
    writePath(text, from.path.begin, endOf(from.path), kind, output);
    path = writtenSince(begin, output);
  }
  if (path.len > 0) to.path = path;

  if (from.query.len >= 0) {
    output.append('?');
    const begin = output.length;
    writeQuery(text, from.query.begin, endOf(from.query), special, options?.queryEncoder, output);
    to.query = writtenSince(begin, output);
  }
  if (from.ref.len >= 0) {
    output.append('#');
    const begin = output.length;
    writeEscaped(text, from.ref.begin, endOf(from.ref), Is.InFragmentSet, output);
    to.ref = writtenSince(begin, output);
  }
  return { valid: error === null, parsed: to, error };
}
