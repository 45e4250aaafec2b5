// One function for each component. Each writes the component alone, without its delimiters, and
// writes nothing for an absent one.
import { parsePort, PORT_UNSPECIFIED, type Component, type URLText } from '@gurl/parse';
import { checkComponent, checkDefaultPort, checkInput, checkOutput, wrongType } from './arguments';
import { Is } from './characters';
import { movedTo, type URLError } from './errors';
import { writeEscaped } from './escape';
import { kindOfHost, parseHost, writeHost, writeOpaqueHost, type HostKind } from './host';
import { checkOptions, type CanonOptions } from './options';
import type { CanonOutput } from './output';
import { writePath, type URLKind } from './path';
import { writePort } from './port';
import { writeQuery } from './query';
import { writeScheme } from './scheme';
import { decodeUTF8, utf8Offset } from './utf8';
import { ABSENT, writtenSince } from './written';

export interface ComponentResult {
  valid: boolean;
  /** Where the component is in the output. */
  component: Component;
  error: URLError | null;
}

export interface HostResult extends ComponentResult {
  kind: HostKind;
}

type Writer = (text: string, begin: number, end: number) => URLError | null | void;

function canonicalizeWith(
  input: URLText,
  component: Component,
  output: CanonOutput,
  write: Writer,
): ComponentResult {
  checkInput(input);
  checkComponent(input, component, 'component');
  checkOutput(output);
  const { begin, len } = component;
  const end = begin + Math.max(len, 0);
  const outputBegin = output.length;
  let error: URLError | null;
  if (typeof input === 'string') {
    error = write(input, begin, end) ?? null;
  } else {
    const bytes = input.subarray(begin, end);
    const text = decodeUTF8(bytes);
    error = write(text, 0, text.length) ?? null;
    if (error) error = movedTo(error, begin + utf8Offset(bytes, error.offset));
  }
  const isAbsent = len < 0 && output.length === outputBegin;
  return { valid: !error, component: isAbsent ? ABSENT : writtenSince(outputBegin, output), error };
}

function checkKind(kind: URLKind): void {
  const kinds: URLKind[] = ['standard', 'file', 'hierarchical', 'opaque'];
  if (!kinds.includes(kind)) wrongType('kind', `one of ${kinds.join(', ')}`);
}

/** Lower-cases a scheme. An absent or empty one is an error. */
export function canonicalizeScheme(
  input: URLText,
  component: Component,
  output: CanonOutput,
): ComponentResult {
  return canonicalizeWith(input, component, output, (text, begin, end) =>
    writeScheme(text, begin, end, output),
  );
}

/** Escapes a username or a password. */
export function canonicalizeUserInfo(
  input: URLText,
  component: Component,
  output: CanonOutput,
): ComponentResult {
  return canonicalizeWith(input, component, output, (text, begin, end) =>
    writeEscaped(text, begin, end, Is.InUserinfoSet, output),
  );
}

/** The host of a standard or file URL: `EX%41MPLE.com`, `bücher.de`, `0x7f.1`, `[0:0::1]`. */
export function canonicalizeHost(
  input: URLText,
  component: Component,
  output: CanonOutput,
  options?: CanonOptions,
): HostResult {
  checkOptions(options);
  let kind: HostKind = 'invalid';
  const result = canonicalizeWith(input, component, output, (text, begin, end) => {
    const host = parseHost(text, begin, end, options?.idnConverter);
    if (typeof host === 'string') kind = kindOfHost(host);
    return writeHost(host, text, begin, end, output);
  });
  return { valid: result.valid, component: result.component, error: result.error, kind };
}

/** The host under any other scheme: an IPv6 address, or text that keeps its case and may be empty. */
export function canonicalizeOpaqueHost(
  input: URLText,
  component: Component,
  output: CanonOutput,
): HostResult {
  let kind: HostKind = 'invalid';
  const result = canonicalizeWith(input, component, output, (text, begin, end) => {
    const error = writeOpaqueHost(text, begin, end, output);
    if (!error) kind = end > begin && text[begin] === '[' ? 'ipv6' : 'opaque';
    return error;
  });
  return { ...result, kind };
}

/** Drops leading zeros. An empty port and the default port come out absent. */
export function canonicalizePort(
  input: URLText,
  component: Component,
  defaultPort: number | null,
  output: CanonOutput,
): ComponentResult {
  checkDefaultPort(defaultPort);
  const result = canonicalizeWith(input, component, output, (text, begin, end) => {
    const port = { begin, len: end - begin };
    const value = parsePort(text, port);
    if (value === PORT_UNSPECIFIED || value === defaultPort) return null;
    return writePort(text, port, value, output);
  });
  return result.component.len === 0 ? { ...result, component: ABSENT } : result;
}

/** Applies dot segments and escapes what needs it, `?` and `#` included. Escapes are kept as written. */
export function canonicalizePath(
  input: URLText,
  component: Component,
  kind: URLKind,
  output: CanonOutput,
): ComponentResult {
  checkKind(kind);
  return canonicalizeWith(input, component, output, (text, begin, end) =>
    writePath(text, begin, end, kind, output),
  );
}

/** Escapes a query. In standard and file URLs it also escapes `'` and uses the query encoder. */
export function canonicalizeQuery(
  input: URLText,
  component: Component,
  kind: URLKind,
  output: CanonOutput,
  options?: CanonOptions,
): ComponentResult {
  checkKind(kind);
  checkOptions(options);
  const special = kind === 'standard' || kind === 'file';
  return canonicalizeWith(input, component, output, (text, begin, end) =>
    writeQuery(text, begin, end, special, options?.queryEncoder, output),
  );
}

/** Escapes a ref (the fragment). */
export function canonicalizeRef(
  input: URLText,
  component: Component,
  output: CanonOutput,
): ComponentResult {
  return canonicalizeWith(input, component, output, (text, begin, end) =>
    writeEscaped(text, begin, end, Is.InFragmentSet, output),
  );
}
